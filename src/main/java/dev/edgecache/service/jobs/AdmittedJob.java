package dev.edgecache.service.jobs;

import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.StoredJson;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An admitted job, ready to queue.
 *
 * @param warnings those that solving will not find again
 * @param terms what its worker needs beyond the request
 */
public record AdmittedJob(
        Admission.Admitted admitted,
        JobOrigin origin,
        List<Warning> warnings,
        @Nullable StoredJson terms) {}
