package dev.edgecache.plans.store;

import java.sql.SQLException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Says in two lines, and not in a stack trace, that the database kept the service from starting. */
final class DatabaseFailure extends AbstractFailureAnalyzer<SQLException> {
    @Override
    protected FailureAnalysis analyze(Throwable failure, SQLException cause) {
        return new FailureAnalysis(
                "The database cannot be opened or migrated: " + cause.getMessage(),
                "For PostgreSQL, check that it runs, and spring.datasource.url, username and password. For the embedded"
                        + " database, check plans.db in planner.data-dir, and that java.io.tmpdir is writable and allows execution.",
                cause);
    }
}
