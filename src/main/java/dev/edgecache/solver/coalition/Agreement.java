package dev.edgecache.solver.coalition;

import dev.edgecache.solver.budget.Ending;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The coalitions that formed, their placement, and how each shares its gain.
 *
 * @param placement a flag for each of the network's candidates
 * @param coalitions every owner is in one; owners ascend
 * @param savingBound holds for any grouping
 * @param defectionBound for core payments, the most that any group can gain by leaving
 * @param boundShare for core payments, by owner, its p
 */
@SuppressWarnings("ArrayRecordComponent")
public record Agreement(
        boolean[] placement,
        List<int[]> coalitions,
        Standalone standalone,
        Division division,
        Course course,
        double savingBound,
        @Nullable Double defectionBound,
        @Nullable IntToDoubleFunction boundShare) {

    /** How the agreement came about. It has moves only if a trace was asked for. */
    public record Course(
            boolean converged,
            boolean allSplitsTried,
            int merges,
            int splits,
            List<Regrouping> moves,
            long sweeps,
            Ending ending) {}
}
