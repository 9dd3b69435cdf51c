package dev.edgecache.planning;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "How the search went, if `options.trace` asked. Each list is thinned to 1,000 entries.")
public record Trace(
        @Schema(description = "The cost of the search's current state. Not with coalition strategies.") @Nullable
        List<TracePoint> costs,

        @Schema(
                description =
                        "By station and service id, the share of the second half of the sweeps in which the station held the service. Not with coalition strategies.")
        @Nullable
        Map<String, Map<String, Double>> marginals,

        @Schema(description = "With coalition strategies: the merges and splits, in order.") @Nullable
        List<TraceMove> moves,

        @Schema(
                description =
                        "With `CPGS` and `SEQUENTIAL_GIBBS`: the cost after each of the first 500 rounds, and after ever fewer later ones. A round updates one colour, or one station.")
        @Nullable
        List<TraceRound> rounds,

        @Schema(
                description =
                        "With those methods, by station and service id: the probability that an update caches the service, as a mean over the first ten sweeps, to four decimals.")
        @Nullable
        Map<String, Map<String, Double>> firstMarginals,

        @Schema(description = "The same over the last ten sweeps.") @Nullable
        Map<String, Map<String, Double>> lastMarginals) {

    @Schema(description = "The state after one round.")
    public record TraceRound(
            @Schema(description = "Rounds run so far.") long round,

            @Schema(description = "The total cost then, in cost units.")
            double cost) {}

    @Schema(description = "The state after one sweep.")
    public record TracePoint(
            @Schema(description = "Sweeps run so far.") long sweep,

            @Schema(description = "The total cost then, in cost units.")
            double cost) {}

    @Schema(description = "One merge or split.")
    public record TraceMove(
            @Schema(description = "Which of the two.") MoveKind kind,

            @Schema(description = "The owners of the coalition that formed or broke up.")
            List<String> members,

            @Schema(description = "The utility of the whole network afterwards, in cost units.")
            double utility,

            @Schema(
                    description =
                            "By owner, its utility afterwards, side payments included. Of more than 100 owners, 100 are followed, evenly spread.")
            @Nullable
            Map<String, Double> utilities) {}

    public enum MoveKind {
        MERGE,
        SPLIT
    }
}
