package dev.edgecache.service.networks.gitops;

import static dev.edgecache.support.Wording.quote;
import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.plans.CompiledPlans;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.JsonDocuments;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/** Both tools delete what is not listed, so whatever is in doubt is an error and never an empty list. */
@RestController
@StrictParameters
@RequestMapping(path = "/v1/networks/{name}", produces = APPLICATION_JSON_VALUE)
@Tag(name = GitOpsController.TAG, description = "A network's current placement, for Argo CD and Flux Operator.")
final class GitOpsController {
    static final String TAG = "Deployment";
    static final int FLUX_MOST_ROWS = 10_000;

    private static final int FLUX_MOST_BYTES = 900 << 10;
    private static final Pattern ARGO_PARAMETER = Pattern.compile("/input/parameters/[^/]*");

    @Schema(description = "What Argo CD's plugin generator sends. Other fields and parameters are ignored.")
    record ArgoRequest(
            @Schema(description = "The ApplicationSet's name.") @Nullable
            String applicationSetName,

            @Nullable ArgoInput input) {}

    @Schema(description = "The generator's `input`.")
    record ArgoInput(@Nullable RowFilter parameters) {}

    @Schema(description = "What Argo CD's plugin generator expects.")
    record ArgoAnswer(ArgoOutput output) {}

    @Schema(description = "The generator's output.")
    record ArgoOutput(
            @Schema(description = "One Application is made for each.")
            List<PlacementRow> parameters) {}

    @Schema(description = "What Flux Operator's `ExternalService` provider expects.")
    record FluxAnswer(
            @Schema(description = "A ResourceSet's templates are filled in for each.")
            List<PlacementRow> inputs) {}

    private final NetworkStore networks;
    private final CompiledPlans plans;
    private final Intake intake;
    private final JsonDocuments documents;

    GitOpsController(NetworkStore networks, CompiledPlans plans, Intake intake, Limits limits) {
        this.networks = networks;
        this.plans = plans;
        this.intake = intake;
        this.documents = new JsonDocuments(limits);
    }

    @Operation(
            operationId = "getArgoParameters",
            summary = "Rows for Argo CD's plugin generator",
            description =
                    "Give the plugin this path, up to `argocd`, as its `baseUrl`. With no current placement the answer is 404.")
    @RequestBody(
            content =
                    @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = ArgoRequest.class)))
    @ApiResponse(responseCode = "200", description = "The rows.")
    @PostMapping("/argocd/api/v1/getparams.execute")
    ArgoAnswer argo(Caller caller, @NetworkName @PathVariable String name, HttpServletRequest http) throws IOException {
        RowFilter filter = documents.read(intake.jsonOrEmptyObject(http), "", GitOpsController::argoFilter);
        return new ArgoAnswer(new ArgoOutput(rows(caller, name, filter)));
    }

    @Operation(operationId = "getFluxInputs", summary = "Rows for Flux Operator's ExternalService", description = """
            Flux deletes whatever is beyond its provider's `filter.limit`, so more rows than `limit` are an error. So \
            are more than the 900 KiB that it reads. With no current placement the answer is 404.""")
    @ApiResponse(responseCode = "200", description = "The rows.")
    @ApiResponse(
            responseCode = "422",
            description =
                    "There are too many rows, one has no valid image or node, or a parameter names an unknown id.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping("/flux")
    FluxAnswer flux(
            Caller caller,
            @NetworkName @PathVariable String name,
            @ParameterObject RowFilter filter,
            @Parameter(description = "The provider's `filter.limit`, from 1 to 10,000.")
                    @RequestParam(defaultValue = "100")
                    int limit) {
        if (limit < 1 || limit > FLUX_MOST_ROWS) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST,
                    "",
                    "The parameter limit is " + limit + ". Give the provider's filter.limit, from 1 to "
                            + FLUX_MOST_ROWS + ".");
        }
        var answer = new FluxAnswer(rows(caller, name, filter));
        int rows = answer.inputs().size();
        String fault = null;
        if (rows > FLUX_MOST_ROWS || JsonMapper.shared().writeValueAsBytes(answer).length > FLUX_MOST_BYTES) {
            fault = "are more than one provider of Flux can take, which is 900 KiB. Make a provider for each service"
                    + " or owner, with the parameter service or owner.";
        } else if (rows > limit) {
            fault = "are more than the limit of " + limit + ", and Flux would delete the rest. Set the provider's"
                    + " filter.limit to " + FLUX_MOST_ROWS + ", and add limit=" + FLUX_MOST_ROWS + " to its URL.";
        }
        if (fault != null) {
            throw new RefusalException(HttpStatus.UNPROCESSABLE_CONTENT, "", "The " + rows + " rows " + fault);
        }
        return answer;
    }

    private List<PlacementRow> rows(Caller caller, String name, RowFilter filter) {
        Snapshot network = networks.snapshot(caller, name);
        PlacedNetwork plan = plans.load(caller, network.currentPlan(), network.rolledOut());
        filter.check(plan.network().scenario());
        return PlacementRow.of(network.row(), plan, filter);
    }

    /** An ApplicationSet may pass parameters of any type for its own template, so only ours are held to anything. */
    private static RowFilter argoFilter(JsonParser parser) {
        Map<String, @Nullable String> given = new HashMap<>();
        while (!parser.streamReadContext().inRoot()) {
            if (parser.nextToken() != JsonToken.PROPERTY_NAME) {
                continue;
            }
            String pointer = parser.streamReadContext().pathAsPointer().toString();
            String name = parser.currentName();
            if (!ARGO_PARAMETER.matcher(pointer).matches()) {
                continue;
            }
            JsonToken value = parser.nextToken();
            String suggestion = Wording.suggestion(name, RowFilter.NAMES);
            if (RowFilter.NAMES.contains(name) && value.isScalarValue()) {
                given.put(name, value == JsonToken.VALUE_NULL ? null : parser.getString());
            } else if (!suggestion.isEmpty()) {
                throw new InvalidRequestException(List.of(new Fault(
                        pointer,
                        RowFilter.NAMES.contains(name)
                                ? name + " must be one id in quotes."
                                : quote(name) + " is no filter." + suggestion)));
            }
        }
        return new RowFilter(given.get("service"), given.get("baseStation"), given.get("owner"));
    }
}
