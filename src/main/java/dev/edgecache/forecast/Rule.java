package dev.edgecache.forecast;

/** A simple way to forecast a series. {@link RuleForecasts} computes them. */
enum Rule {
    LAST_PERIOD,
    /** The mean of the last 4 periods. */
    RECENT,
    /** The mean of the last 24 periods. */
    LEVEL,
    /** The mean at the same time on the last 7 days. */
    DAILY,
    /** The mean at the same time in the last 4 weeks. */
    WEEKLY,
    /** DAILY, raised or lowered as far as the latest periods lay above or below it. */
    SCALED,
    /** SCALED for the user's total, times the series' share of that total in the last 24 periods. */
    SHARED;

    static final int COUNT = values().length;
}
