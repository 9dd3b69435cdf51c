package dev.edgecache.solver.coalition;

import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.support.Parallel;

/** What every step of merge and split works with. */
record Game(
        Subproblems problems,
        Owners owners,
        Standalone standalone,
        Valuation valuation,
        ParetoOrder pareto,
        Parallel parallel) {}
