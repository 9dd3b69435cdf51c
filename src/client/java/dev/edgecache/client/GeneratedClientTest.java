package dev.edgecache.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.edgecache.service.web.RunningService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.EvaluationsApi;
import org.openapitools.client.api.ExplanationsApi;
import org.openapitools.client.api.ImportsApi;
import org.openapitools.client.api.ManifestsApi;
import org.openapitools.client.api.PlansApi;
import org.openapitools.client.api.RoutesApi;
import org.openapitools.client.api.SamplesApi;
import org.openapitools.client.api.ValidationsApi;
import org.openapitools.client.model.BaseStation;
import org.openapitools.client.model.CatalogueEntry;
import org.openapitools.client.model.Cloud;
import org.openapitools.client.model.ColumnChoices;
import org.openapitools.client.model.EvaluationRequest;
import org.openapitools.client.model.Fault;
import org.openapitools.client.model.ImportDefaults;
import org.openapitools.client.model.ImportResult;
import org.openapitools.client.model.Options;
import org.openapitools.client.model.Plan;
import org.openapitools.client.model.PlanRequest;
import org.openapitools.client.model.PlanStatus;
import org.openapitools.client.model.Position;
import org.openapitools.client.model.Problem;
import org.openapitools.client.model.Route;
import org.openapitools.client.model.Scenario;
import org.openapitools.client.model.Service;
import org.openapitools.client.model.StationDefaults;
import org.openapitools.client.model.Strategy;
import org.openapitools.client.model.TextOrFalse;
import org.openapitools.client.model.User;

/** Drives the service through the client that OpenAPI Generator writes with its default options. */
class GeneratedClientTest extends RunningService {
    private final ApiClient client = new ApiClient();
    private PlansApi plans;

    @BeforeEach
    void connectClient() {
        client.updateBaseUri("http://127.0.0.1:" + api.port());
        plans = new PlansApi(client);
    }

    /** One slot, and each task at the edge saves 4: tiles save 28 less a fetch of 1, voice only 8. */
    private static Scenario hill() {
        return new Scenario()
                .addServicesItem(new Service().id("tiles").fetchCost(1.0).image("example.org/tiles:1"))
                .addServicesItem(new Service().id("voice").fetchCost(1.0))
                .addBaseStationsItem(new BaseStation()
                        .id("hill")
                        .unitCost(1.0)
                        .putCapacityItem("slots", 1.0)
                        .position(new Position().x(0.0).y(0.0)))
                .addUsersItem(new User()
                        .id("farm")
                        .position(new Position().x(10.0).y(0.0))
                        .demand(Map.of("tiles", 7.0, "voice", 2.0)))
                .cloud(new Cloud().unitCost(5.0));
    }

    @Test
    void aPlanIsMadeAwaitedReadAndDeleted() throws Exception {
        PlanRequest request = new PlanRequest().scenario(hill()).name("generated");
        assertThat(new ValidationsApi(client)
                        .validateRequest(request)
                        .getSummary()
                        .getDemands())
                .isEqualTo(2);

        String id = plans.createPlan(request, "first", "respond-async").getId();
        Plan plan = plans.getPlan(id, "wait=60");

        assertThat(plan.getStatus()).isEqualTo(PlanStatus.SUCCEEDED);
        assertThat(plan.getFinishedAt()).isAfterOrEqualTo(plan.getCreatedAt());
        assertThat(plan.getResult().getTotals().getSaving()).isEqualTo(27);
        assertThat(plans.createPlan(request, "first", null).getId()).isEqualTo(id);
        assertThat(plans.stopPlan(id, null).getStatus()).isEqualTo(PlanStatus.SUCCEEDED);
        assertThat(plans.listPlans(PlanStatus.SUCCEEDED, "generated", null, null)
                        .getPlans())
                .extracting(Plan::getId)
                .containsExactly(id);
        assertThat(plans.getPlanRequest(id))
                .isNotNull()
                .extracting(stored -> stored.getScenario().getUsers())
                .isEqualTo(hill().getUsers());
        assertThat(plans.watchPlan(id)).content().contains("SUCCEEDED");
        assertThat(new RoutesApi(client)
                        .listRoutes(id, null, null, null, null, null, null)
                        .getRoutes())
                .extracting(Route::getBaseStation)
                .containsExactly("hill", null);
        assertThat(new ExplanationsApi(client).getExplanation(id, "hill", null).getServices())
                .hasSize(2);
        assertThat(new ManifestsApi(client).getManifests(id, "kubeedge", null, null, null, null, null, null, null))
                .content()
                .contains("example.org/tiles:1");

        plans.deletePlan(id);
        assertThatThrownBy(() -> plans.getPlan(id, null))
                .isInstanceOfSatisfying(
                        ApiException.class, e -> assertThat(e.getCode()).isEqualTo(404));
    }

    @Test
    void aStationWhoseCachedWasNeverSetTakesThePreviousPlans() throws ApiException {
        Plan first = plans.createPlan(new PlanRequest().scenario(hill()), null, null);
        Plan next = plans.createPlan(new PlanRequest().scenario(hill()).previousPlan(first.getId()), null, null);

        assertThat(next.getResult().getBaseStations().get(0).getAdd()).isEmpty();
        assertThat(next.getResult().getTotals().getSaving()).isEqualTo(28);
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aSamplePlansAndNoPartOfTheAnswerIsLost(Strategy strategy) throws Exception {
        PlanRequest sample = new SamplesApi(client)
                .getPaperSample(1L, strategy, null, null, null, null, null, null, null, null, null, null)
                .options(new Options().trace(true).sweeps(20));

        Plan plan = plans.createPlan(sample, null, "wait=60");

        assertThat(plan.getResult().getPayments()).hasSize(13);
        var json = client.getObjectMapper();
        assertThat(json.readTree(json.writeValueAsString(plan.getResult())))
                .isEqualTo(json.readTree(api.get("/v1/plans/" + plan.getId()).text())
                        .get("result"));
    }

    @Test
    void aPlacementIsPriced() throws ApiException {
        EvaluationRequest request = new EvaluationRequest().scenario(hill()).putPlacementItem("hill", List.of("voice"));

        assertThat(new EvaluationsApi(client)
                        .evaluatePlacement(request)
                        .getTotals()
                        .getSaving())
                .isEqualTo(7);
    }

    @Test
    void aSpreadsheetIsImported(@TempDir Path folder) throws Exception {
        Path sites = Files.writeString(folder.resolve("sites.csv"), "id,load,range\nhill,6,900\n");
        ImportDefaults defaults = new ImportDefaults()
                .columns(new ColumnChoices()
                        .putBaseStationsItem("tasks", new TextOrFalse("load"))
                        .putBaseStationsItem("rangeM", new TextOrFalse(false)))
                .baseStations(new StationDefaults().unitCost(1.0).putCapacityItem("slots", 1.0))
                .addCatalogueItem(new CatalogueEntry().id("tiles"))
                .cloud(new Cloud().unitCost(5.0));

        // This client cannot leave a file out, so the others are only a header.
        ImportResult imported = new ImportsApi(client)
                .importSpreadsheets(
                        sites.toFile(),
                        client.getObjectMapper().writeValueAsString(defaults),
                        Files.writeString(folder.resolve("users.csv"), "id,home")
                                .toFile(),
                        Files.writeString(folder.resolve("services.csv"), "id").toFile(),
                        Files.writeString(folder.resolve("demand.csv"), "user,tasks")
                                .toFile(),
                        Files.writeString(folder.resolve("links.csv"), "from,to,latencyMs")
                                .toFile(),
                        Files.writeString(folder.resolve("layers.csv"), "service,layer,size.slots")
                                .toFile());

        assertThat(imported.getColumns().get("baseStations").getIgnored()).containsExactly("range");
        assertThat(plans.createPlan(new PlanRequest().scenario(imported.getScenario()), null, null)
                        .getResult()
                        .getTotals()
                        .getSaving())
                .isEqualTo(24);
    }

    @Test
    void aRefusalIsAProblemOfTheContract() throws Exception {
        PlanRequest request = new PlanRequest().scenario(hill().cloud(new Cloud().unitCost(-1.0)));

        ApiException refusal = assertThrows(ApiException.class, () -> plans.createPlan(request, null, null));

        Problem problem = client.getObjectMapper().readValue(refusal.getResponseBody(), Problem.class);
        assertThat(problem.getErrors()).extracting(Fault::getPointer).containsExactly("/scenario/cloud/unitCost");
    }
}
