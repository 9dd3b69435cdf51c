package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.FileSystemResource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

class SqliteStoredDataTest extends StoredDataSuite {
    @Override
    String emptyDatabase() {
        return "jdbc:sqlite:" + folder.resolve("plans.db");
    }

    @Override
    Path dumps() {
        return Path.of("src/test/resources/stored");
    }

    /** A field that a later version adds must leave the digest of an old request as it was. */
    @Test
    void aRetryWithAKeyOfTheFirstReleaseFindsItsPlan() throws IOException {
        String url = emptyDatabase();
        new ResourceDatabasePopulator(
                        new FileSystemResource(dumps().resolve("0.1.0.sql")),
                        new FileSystemResource(dumps().resolve("0.1.0-every-field.sql")))
                .execute(new DriverManagerDataSource(url));
        Draft request = Draft.of(Files.readString(dumps().resolve("0.1.0-every-field.json")));

        try (var service = new Replica(folder, "spring.datasource.url=" + url, "planner.retention.max-age=36500d")) {
            Answer retry = service.api.post(PLANS, request, "Idempotency-Key", "every-field");

            assertThat(retry.json().path("id").asString())
                    .as("%s", retry)
                    .isEqualTo("c90b12b1-804c-4a9c-ae7a-ac121da0092f");
            assertThat(service.api
                            .get(retry.header("Location") + "/routes")
                            .json()
                            .get("routes"))
                    .hasSize(3);
            assertThat(service.api
                            .post(PLANS, request.edited("/options/seed=4"), "Idempotency-Key", "every-field")
                            .status())
                    .isEqualTo(422);
        }
    }
}
