package dev.edgecache.solver.search;

import dev.edgecache.solver.budget.Ending;
import dev.edgecache.solver.problem.Candidates;
import dev.edgecache.solver.problem.Recording;
import org.jspecify.annotations.Nullable;

/**
 * The end of a search.
 *
 * @param placement a flag for each of the network's {@link Candidates}
 * @param recording if a trace was asked for
 */
@SuppressWarnings("ArrayRecordComponent")
public record Found(
        boolean[] placement,
        double savingBound,
        long sweeps,
        Ending ending,
        @Nullable Recording recording) {}
