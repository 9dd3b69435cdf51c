package dev.edgecache.service.jobs;

import dev.edgecache.model.survey.Summary;
import dev.edgecache.scenario.Options;
import dev.edgecache.service.jobs.store.Lane;

/**
 * Tells the plans that should take about a second at most. It need not always be right: one that outstays its welcome
 * on the worker for small plans is sent to the ordinary ones.
 */
final class SmallPlans {
    private static final long MOST_PAIRS = 10_000;
    private static final int MOST_STATIONS = 100;
    private static final long LONGEST_TIME_LIMIT_MS = 1_000;
    private static final long MOST_PAIR_SWEEPS = 20_000_000;

    private SmallPlans() {}

    static Lane laneOf(Summary size, Options options) {
        return size.pairs() <= MOST_PAIRS && size.baseStations() <= MOST_STATIONS && isBrief(size, options)
                ? Lane.SMALL
                : Lane.ORDINARY;
    }

    /** The search ends at whichever limit comes first, and with neither its effort follows from the size. */
    private static boolean isBrief(Summary size, Options options) {
        Long timeLimitMs = options.timeLimitMs();
        Integer sweeps = options.sweeps();
        return (timeLimitMs == null && sweeps == null)
                || (timeLimitMs != null && timeLimitMs <= LONGEST_TIME_LIMIT_MS)
                || (sweeps != null && sweeps * (size.pairs() + size.baseStations()) <= MOST_PAIR_SWEEPS);
    }
}
