package dev.edgecache.benchmark.peers;

import org.jspecify.annotations.Nullable;

/**
 * What a peer is given for one run.
 *
 * @param seconds the solver's own limit; its greedy start and its set-up come on top
 * @param temperature where Timefold starts cooling, as a share of a cached service's mean gain; null to derive it
 */
public record Allowance(
        int seconds, int threads, int seed, @Nullable Double temperature) {}
