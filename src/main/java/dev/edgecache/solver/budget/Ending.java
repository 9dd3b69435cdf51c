package dev.edgecache.solver.budget;

/** Why a search ended. */
public enum Ending {
    SWEEPS_RUN,
    OPTIMAL,
    TARGET_GAP,
    DEADLINE,
    CONVERGED
}
