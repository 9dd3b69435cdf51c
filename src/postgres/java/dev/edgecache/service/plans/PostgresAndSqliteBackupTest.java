package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs the commands of docs/operations.md as they stand, while a plan writes its progress. */
class PostgresAndSqliteBackupTest {
    @TempDir
    Path folder;

    private record Store(Path dataDir, String url) {
        static Store sqlite(Path dataDir) {
            return new Store(dataDir, "");
        }

        static Store postgres(Path folder) {
            return new Store(folder, Postgres.emptyDatabase());
        }

        Replica serve() {
            return new Replica(dataDir, "spring.datasource.url=" + url);
        }
    }

    @Test
    void sqlite() throws IOException {
        backUpAndRestore(
                "sqlite3 ", Store.sqlite(folder.resolve("live")), "mkdir ", Store.sqlite(folder.resolve("restored")));
    }

    @Test
    void postgres() throws IOException {
        backUpAndRestore("pg_dump ", Store.postgres(folder), "pg_restore ", Store.postgres(folder));
    }

    private void backUpAndRestore(String backup, Store from, String restore, Store to) throws IOException {
        JsonNode finished;
        String running;
        try (var service = from.serve()) {
            finished = service.plans.solve(Draft.village());
            running = service.plans.start(Requests.endless());
            runDocumented(backup, from);
        }
        runDocumented(restore, to);
        try (var service = to.serve()) {
            assertThat(service.plans.get(finished.get("id").asString())).isEqualTo(finished);
            eventually(() ->
                    assertThat(service.plans.metric("planner_workers_busy")).isOne());
            assertThat(service.plans.stop(running).json().has("result")).isTrue();
        }
    }

    private void runDocumented(String start, Store store) throws IOException {
        String line = Files.readAllLines(Path.of("docs/operations.md")).stream()
                .filter(text -> text.startsWith(start))
                .findFirst()
                .orElseThrow();
        var shell =
                new ProcessBuilder("sh", "-ec", line).directory(folder.toFile()).redirectErrorStream(true);
        shell.environment().put("DATA_DIR", store.dataDir().toString());
        shell.environment().put("DATABASE_URL", store.url().replace("jdbc:", ""));
        Process process = shell.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
