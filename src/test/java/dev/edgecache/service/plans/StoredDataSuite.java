package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.util.List;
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
