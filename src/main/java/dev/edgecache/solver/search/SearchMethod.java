package dev.edgecache.solver.search;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Recording;
import org.jspecify.annotations.Nullable;

/** A way to improve an {@link Incumbent}, in stages between which the {@link SearchLoop} lowers the bound. */
interface SearchMethod {
    /** Makes a first plan, even if the time is up. */
    default void start(Deadline deadline) {}

    /** Says whether the stage ran in full. If not, there is no time for another. */
    boolean runStage(Deadline deadline);

    /** After the last stage. */
    void finish(Deadline deadline);

    long sweeps();

    /** If a trace was asked for. */
    @Nullable
    Recording recording();
}
