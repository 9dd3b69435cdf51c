package dev.edgecache.coalition;

import dev.edgecache.network.Parallel;

/** What every step of merge and split works with. */
record Game(Owners owners, Standalone standalone, Valuation valuation, ParetoOrder pareto, Parallel parallel) {}
