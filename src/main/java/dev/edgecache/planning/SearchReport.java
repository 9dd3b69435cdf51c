package dev.edgecache.planning;

import dev.edgecache.scenario.Method;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "How the plan was found.")
public record SearchReport(
        @Schema(description = "The seed of its random numbers.")
        long seed,

        Method method,

        @Schema(description = "Sweeps run; under merge and split, summed over the coalitions valued.")
        long sweeps,

        @Schema(
                description =
                        "Colours of the conflict graph. Stations of one colour share no demand and can decide at once.")
        int colors,

        @Schema(description = "Milliseconds from when a worker took the plan to its result.")
        long solveMs,

        StoppedBy stoppedBy) {}
