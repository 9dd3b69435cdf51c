package dev.edgecache.service.whatifs;

import static java.util.Objects.requireNonNull;

import dev.edgecache.planning.Progress;
import dev.edgecache.planning.whatif.WhatIfResult;
import dev.edgecache.service.jobs.JobState;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.ProblemDocument;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Schema(description = "Cases that were accepted, and what has become of them.")
record WhatIf(
        @Schema(description = "Names the what-if in routes.")
        String id,

        @Schema(description = "The id of the plan that it asks about. That may have expired since.")
        String plan,

        JobStatus status,
        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When a worker last took it.") @Nullable
        Instant startedAt,

        @Schema(description = "When it reached its final status.") @Nullable
        Instant finishedAt,

        @Schema(description = "While it is `RUNNING`.") @Nullable
        Progress progress,

        @Schema(description = "Why it `FAILED`.") @Nullable ProblemDocument error,

        @Schema(description = "Once it has `SUCCEEDED`.", implementation = WhatIfResult.class) @Nullable
        StoredJson result) {

    static WhatIf of(JobState state) {
        JobRow job = state.job();
        return new WhatIf(
                job.id(),
                requireNonNull(job.origin().settles()),
                job.status(),
                job.createdAt(),
                job.startedAt(),
                job.finishedAt(),
                job.progress(),
                job.error(),
                state.result());
    }
}
