package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "How hard to search. Without `timeLimitMs`, one request always gives one result.")
public record Options(
        @Schema(description = "Seeds the random numbers.") @Default("0")
        long seed,

        @Schema(description = "Milliseconds for all of the work, from when a worker takes the plan; at most one hour.")
        @Nullable
        Long timeLimitMs,

        @Schema(
                description =
                        "The most sweeps to run; one sweep updates every station once. Under coalition strategies it applies to each coalition that is valued. By default it follows from the network's size.")
        @Nullable
        Integer sweeps,

        @Schema(description = "Stop once the proven gap is at most this share, from 0 to 1.") @Nullable
        Double targetGap,

        @Default("AUTO") Method method,

        @Schema(
                description =
                        "In cost units, above 0: where `AUTO` starts cooling, or where the plain chains stay. By default it follows from the network.")
        @Nullable
        Double temperature,

        @Schema(description = "Whether the result records how the search went.") @Default("false")
        boolean trace,

        @Schema(
                description =
                        "With `CPGS` or `SEQUENTIAL_GIBBS` under `COOPERATIVE`: stop once the sampling probabilities have converged, by changing at most this much, from 0 to 1, from ten sweeps to the next ten. Each station's largest change is taken, and their mean counts.")
        @Nullable
        Double tolerance) {

    public static final Options DEFAULT = new Options(0, null, null, null, Method.AUTO, null, false, null);

    public Options withSweeps(int most) {
        return new Options(seed, timeLimitMs, most, targetGap, method, temperature, trace, tolerance);
    }
}
