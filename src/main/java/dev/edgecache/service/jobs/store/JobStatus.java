package dev.edgecache.service.jobs.store;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "PlanStatus", enumAsRef = true, description = """
        `QUEUED`: waiting for a worker. `RUNNING`: being solved. The other three are final. `SUCCEEDED`: it has a \
        result. `FAILED`: see its error. `CANCELLED`: stopped before a worker took it.""")
public enum JobStatus {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }
}
