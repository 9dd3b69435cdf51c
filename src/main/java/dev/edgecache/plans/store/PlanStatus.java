package dev.edgecache.plans.store;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(enumAsRef = true, description = """
        `QUEUED`: waiting for a worker. `RUNNING`: being solved. The other three are final. `SUCCEEDED`: it has a \
        result. `FAILED`: see its error. `CANCELLED`: stopped before a worker took it.""")
public enum PlanStatus {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }
}
