package dev.edgecache.service.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** An operator's mistake gets a few lines that name it, and neither a stack trace nor a secret. */
@ExtendWith(OutputCaptureExtension.class)
class FailedStartTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "planner.auth.api-keys=s3cret, planner.auth.api-keys needs a caller's name",
        "planner.auth.api-key.ci=s3cret, no such setting: [planner.auth.api-key.ci]",
        "spring.datasource.url=postgres://planner:s3cret@127.0.0.1/plans, Give jdbc:postgresql://"
    })
    void aWrongSettingIsNamed(String setting, String words, CapturedOutput log) {
        assertThatThrownBy(() -> new Replica(folder, setting));

        assertThat(log.getAll()).contains(words).doesNotContain("s3cret", "\tat ");
    }

    @Test
    void aFileThatIsNoDatabaseIsLeftAlone(CapturedOutput log) throws IOException {
        Path file = Files.writeString(folder.resolve("plans.db"), "somebody's notes, and not a database");

        assertThatThrownBy(() -> new Replica(folder));

        assertThat(log.getAll())
                .contains("The database cannot be opened", "not a database")
                .doesNotContain("\tat ");
        assertThat(file).hasContent("somebody's notes, and not a database");
    }

    @ParameterizedTest
    @ValueSource(strings = {"create table plans (floor text)", "create table flyway_schema_history (floor text)"})
    void anotherProgramsTableOfTheSameNameIsExplained(String table, CapturedOutput log) {
        new JdbcTemplate(new DriverManagerDataSource("jdbc:sqlite:" + folder.resolve("plans.db"))).execute(table);

        assertThatThrownBy(() -> new Replica(folder));

        assertThat(log.getAll()).contains("a schema of its own").doesNotContain("\tat ");
    }
}
