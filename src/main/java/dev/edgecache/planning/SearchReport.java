package dev.edgecache.planning;

import dev.edgecache.model.Network;
import dev.edgecache.planning.stages.ConflictDegrees;
import dev.edgecache.scenario.Method;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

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

        StoppedBy stoppedBy,

        @Schema(
                description =
                        "With `CPGS` and `SEQUENTIAL_GIBBS` under `COOPERATIVE`: the rounds that stations would need to run these sweeps themselves. A sweep takes one round a colour, or one a station.")
        @Nullable
        Long rounds,

        @Schema(
                description =
                        "The messages that they would send: after each update, one to every station with which they share a user. Left out where users reach so many stations that counting would be slow.")
        @Nullable
        Long messages) {

    /** With what it would take the stations to run these sweeps of a Gibbs sampler. */
    SearchReport decentralized(Network network) {
        OptionalLong links = ConflictDegrees.sum(network);
        long perSweep = method == Method.CPGS ? colors : network.stations().count();
        return new SearchReport(
                seed,
                method,
                sweeps,
                colors,
                solveMs,
                stoppedBy,
                sweeps * perSweep,
                links.isPresent() ? sweeps * links.getAsLong() : null);
    }
}
