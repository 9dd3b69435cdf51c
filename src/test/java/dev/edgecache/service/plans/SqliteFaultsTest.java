package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class SqliteFaultsTest extends DatabaseFaultsSuite {
    private String url;

    @Override
    String emptyDatabase(Path folder) {
        url = "jdbc:sqlite:" + folder.resolve("plans.db");
        return url;
    }

    @Test
    void aLockThatOutlastsTheTimeoutGives503AndIsThenForgotten() throws SQLException {
        service.sql().execute("pragma busy_timeout = 100");
        try (var other = DriverManager.getConnection(url);
                var statement = other.createStatement()) {
            statement.execute("begin immediate");
            assertThat(service.api.post(PLANS, Draft.village()).status()).isEqualTo(503);
            statement.execute("commit");
        }

        assertThat(count("plans")).isZero();
        service.plans.solve(Draft.village());
        assertThat(count("plans")).isOne();
    }
}
