package dev.edgecache.service.jobs.store;

import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Says in two lines, and not in a stack trace, that the database kept the service from starting. */
final class DatabaseFailure extends AbstractFailureAnalyzer<Exception> {
    private static final String CHECK_ACCESS =
            "For PostgreSQL, check that it runs, and spring.datasource.url, username and password. For the embedded"
                    + " database, check plans.db in planner.data-dir, and that java.io.tmpdir is writable and allows execution.";
    private static final String OWN_SCHEMA =
            "If another program has tables there, give the planner a schema of its own: create one, and add"
                    + " currentSchema=NAME to spring.datasource.url.";

    @Override
    protected @Nullable FailureAnalysis analyze(Throwable failure, Exception ignored) {
        Exception cause = findCause(failure, SQLException.class);
        String action = CHECK_ACCESS + " " + OWN_SCHEMA;
        if (cause == null) {
            cause = findCause(failure, FlywayException.class);
            action = OWN_SCHEMA;
        }
        return cause == null
                ? null
                : new FailureAnalysis(
                        "The database cannot be opened or migrated: " + cause.getMessage(), action, cause);
    }
}
