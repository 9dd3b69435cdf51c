package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.service.jobs.store.Expiry;
import dev.edgecache.service.networks.NetworkClient;
import dev.edgecache.service.web.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.FileSystemResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import tools.jackson.databind.JsonNode;

/** The promise on stored data: every version opens the dumps of all earlier ones, and goes on where they stopped. */
abstract class StoredDataSuite {
    @TempDir
    Path folder;

    abstract String emptyDatabase();

    abstract Path dumps();

    @Test
    void plansOfTheFirstReleaseCanBeReadRetriedAndSolved() {
        String url = emptyDatabase();
        new ResourceDatabasePopulator(new FileSystemResource(dumps().resolve("0.1.0.sql")))
                .execute(new DriverManagerDataSource(url));

        try (var service = new Replica(folder, "spring.datasource.url=" + url, "planner.retention.max-age=36500d")) {
            List<String> ids = service.api.get(PLANS).json().findValuesAsString("id");
            JsonNode wasQueued = service.plans.awaitSuccess(ids.get(0));
            JsonNode finished = service.plans.get(ids.get(1));

            // 11 tiles at hill save 6 each and 5 voices at vale 5 each, less two fetches, of which one is carried over.
            assertThat(finished.at("/result/totals/saving").asDouble()).isCloseTo(91 - 2, within(1e-6));
            assertThat(wasQueued.at("/result/totals/saving").asDouble()).isCloseTo(91 - 1, within(1e-6));
            assertThat(wasQueued.at("/result/warnings/0/code").asString()).isEqualTo("NEW_STATION");
            assertThat(service.api.get(path(ids.get(1)) + "/routes").json().get("routes"))
                    .hasSize(4);
            Draft retry = Draft.village().edited("/name='finished'; /strategy='COALITION_INCENTIVIZED'");
            assertThat(service.api
                            .post(PLANS, retry, "Idempotency-Key", "first")
                            .json())
                    .isEqualTo(finished);
        }
    }

    @Test
    void networksWithoutRevisionsOpenWholeAndGoOn() throws IOException {
        String url = emptyDatabase();
        var database = new DriverManagerDataSource(url);
        Flyway.configure().dataSource(database).target("2").load().migrate();
        JdbcTemplate sql = new JdbcTemplate(database);
        Files.readAllLines(Path.of("src/test/resources/stored/0.1.0-networks.sql")).stream()
                .filter(line -> line.startsWith("insert"))
                .forEach(line -> sql.update(url.contains("sqlite") ? line : line.replace(", X'", ", '\\x")));
        String queued = sql.queryForObject("select id from plans where status = 'QUEUED'", String.class);
        sql.update(
                "insert into scheduled_tasks (task_name, task_instance, execution_time, picked, version) values ('plan', ?, ?, false, 1)",
                queued,
                new Timestamp(0));
        // Long past their retention: what the network needs of them must be taken before they go.
        sql.update("update plans set finished_at = finished_at - 1000000000");

        try (var service = new Replica(folder, "spring.datasource.url=" + url)) {
            var village = new NetworkClient(service.api, "village", List.of());
            service.bean(Expiry.class).sweep();
            JsonNode stored = village.get("").json();

            assertThat(village.placement()).isEqualTo("[[voice],[tiles],[]]");
            assertThat(village.history("")).hasSize(7);
            assertThat(village.revisions()).containsExactly("1 PLAN +2 -2");
            assertThat(village.get("/revisions/1").json().get("plan")).isEqualTo(stored.get("currentPlan"));
            assertThat(village.post("/plans", "", "Idempotency-Key", "hour-2")
                            .json()
                            .get("id"))
                    .isEqualTo(stored.get("currentPlan"));
            assertThat(stored.at("/scenario/services/1/lateCost").asDouble(-1)).isZero();
            assertThat(stored.at("/outages/0/baseStation").asString()).isEqualTo("pond");
            assertThat(service.plans
                            .awaitSuccess(queued)
                            .at("/network/becameCurrent")
                            .asBoolean())
                    .isTrue();

            // Hour 1 was settled then: 900 voices at 3 and 4 tiles at 2. Hour 2 has 10 voices at 2 and 5 tiles at 3.
            // Each has two fetches.
            village.change("POST", "/settlements", "{}");
            JsonNode statement = village.get("/statement").json();
            assertThat(statement.get("byService").findValuesAsString("cost")).containsExactly("25.0", "2722.0");
            village.change("POST", "/settlements", "{time: '" + NetworkClient.hour(1) + "'}");
            assertThat(village.get("/statement").json().get("payments")).isEqualTo(statement.get("payments"));

            assertThat(village.put(new Draft(stored).edited("stations/1/pinned=['tiles']"))
                            .status())
                    .isEqualTo(200);
            assertThat(village.plan().at("/result/baseStations/1/update/0").asString())
                    .isEqualTo("tiles");
        }
    }

    @Test
    void anotherProgramsTableMayShareTheSchema() {
        String url = emptyDatabase();
        new JdbcTemplate(new DriverManagerDataSource(url)).execute("create table invoices as select 7 as amount");

        try (var service = new Replica(folder, "spring.datasource.url=" + url)) {
            service.plans.solve(Draft.village());
            assertThat(service.sql().queryForObject("select amount from invoices", Integer.class))
                    .isEqualTo(7);
        }
    }
}
