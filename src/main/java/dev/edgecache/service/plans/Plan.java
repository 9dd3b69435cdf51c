package dev.edgecache.service.plans;

import dev.edgecache.planning.Progress;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.jobs.JobState;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.ProblemDocument;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Schema(description = "A request that was accepted, and what has become of it.")
public record Plan(
        @Schema(description = "Names the plan in routes, and as a later request's `previousPlan`.")
        String id,

        @Schema(description = "The request's `name`.") @Nullable
        String name,

        Strategy strategy,

        @Schema(description = "The plan whose sets were carried over. It may have expired since.") @Nullable
        String previousPlan,

        @Nullable OfNetwork network,

        @Schema(description = "For a settlement: the plan whose placement and coalitions it keeps.") @Nullable
        String settles,

        JobStatus status,

        @Schema(description = "When it was accepted.") Instant createdAt,

        @Schema(description = "When a worker last took it.") @Nullable
        Instant startedAt,

        @Schema(description = "When it reached its final status.") @Nullable
        Instant finishedAt,

        @Schema(description = "While it is `RUNNING`.") @Nullable
        Progress progress,

        @Schema(description = "Why it `FAILED`.") @Nullable ProblemDocument error,

        @Schema(description = "Once it has `SUCCEEDED`. Lists and events leave it out.", implementation = Result.class)
        @Nullable
        StoredJson result) {

    @Schema(description = "The stored network that the plan was made from.")
    public record OfNetwork(
            @Schema(description = "The network's name.") String name,

            @Schema(description = "When the period begins that the plan is for.")
            Instant periodStart,

            @Schema(description = "Once it has succeeded: whether it was applied, by itself or by an approval.")
            @Nullable
            Boolean becameCurrent,

            @Schema(description = "Why it waits for an approval. Absent once it has one.") @Nullable
            String held,

            @Schema(description = "True for a plan that was not to become current by itself.") @Nullable
            Boolean dryRun,

            @Schema(
                    description =
                            "The network's `version` that it was made from. It can be applied while the network still has that.")
            long version) {}

    /** Where plans are read, by their id. */
    public static final String FOLDER = "/v1/plans/";

    public static Plan of(JobState state) {
        return of(state.job(), state.result());
    }

    public static Plan of(JobRow row, @Nullable StoredJson result) {
        JobOrigin.NetworkPeriods network = row.origin().network();
        return new Plan(
                row.id(),
                row.name(),
                row.strategy(),
                row.previousPlan(),
                network == null
                        ? null
                        : new OfNetwork(
                                network.name(),
                                network.start(),
                                row.becameCurrent(),
                                row.held(),
                                (row.origin().dryRun() && row.origin().settles() == null) ? true : null,
                                network.version()),
                row.origin().settles(),
                row.status(),
                row.createdAt(),
                row.startedAt(),
                row.finishedAt(),
                row.progress(),
                row.error(),
                result);
    }

    static Plan withoutResult(JobRow row) {
        return of(row, null);
    }
}
