package dev.edgecache.solver.problem;

/** Which candidates and options a {@link Problem} keeps. */
public enum View {
    /** Without the candidates that can change nothing. */
    SEARCH,
    /** With every candidate, as the Gibbs distribution is defined. */
    COMPLETE,
    /** As if each demand took its cheapest option: no grouping of the stations can save more. */
    LEAST_COST
}
