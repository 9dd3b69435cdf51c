package dev.edgecache.service.imports.history;

import java.time.Instant;
import java.util.function.Supplier;

/** Takes rows of demand as they are read. Faults are thrown at the end, so keep nothing until the reader returns. */
@FunctionalInterface
public interface DemandSink {
    /**
     * Takes one row.
     *
     * @param time an instant inside the period
     * @param tasks 0 or more, or NaN
     * @param pointer where the row stands in the body; ask for it during this call
     */
    void row(Instant time, String user, String service, double tasks, Supplier<String> pointer);
}
