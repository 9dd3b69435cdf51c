package dev.edgecache.forecast;

import dev.edgecache.forecast.Observations.Observed;
import java.util.List;

/**
 * Judges the silence of one group of series. A failed scrape and an idle site look alike, so the history decides: silence
 * is doubted if the group usually has demand at that time, and has seldom been silent against that habit.
 */
final class Silence {
    private static final long NEVER = Long.MAX_VALUE;

    /** So many tasks hardly ever fall to none, even where demand drifts. */
    private static final double MANY_TASKS = 20;

    /** Random arrivals often leave out fewer, however long they have not. */
    private static final double SOME_TASKS = 10;

    /** A group with fewer tasks must have been busy for so many periods, times the square of its silences. */
    private static final int STEADY_PERIODS = 48;

    /** Fewer are enough if its demand varies far less than random arrivals would. */
    private static final int REGULAR_PERIODS = 6;

    /** A group that has broken off against its habit for a greater share of its tasks comes in bursts. */
    private static final double BURSTY_SITE = 0.12;

    private static final double BURSTY_SERIES = 0.025;

    /** A scrape fails and mends in the middle of a period. Beside a doubted silence, less than this share is doubted too. */
    private static final double CUT_SHORT = 0.6;

    /** A site that falls below this share, at once and against its habit, is as good as silent: it is counted wrongly. */
    private static final double COLLAPSE = 0.01;

    private final int group;
    /** A user or the network, which is what a failed scrape takes away. Its silence is doubted sooner. */
    private final boolean site;

    private int busyPeriods;
    private double tasks;
    private double squaredSteps;
    private float lastTasks;
    private float tasksBeforeLast;
    private float peak;
    /** The last busy period, if it fell far below the one before. */
    private long fell = NEVER;

    // The silences that have ended, without those that a larger group's explained.
    private int silences;
    private int surprises;
    private double tasksMissed;

    // The present silence.
    private boolean silent;
    private boolean explained;
    /** The most tasks that were expected in a period of it. */
    private float surprise;

    /** The tasks that it has left out so far. */
    private double overdue;

    private boolean believed;
    private int doubtedPeriods;
    private long since = NEVER;

    Silence(int group, boolean site) {
        this.group = group;
        this.site = site;
    }

    /** After so many periods of it, silence is believed: a day, but at least twelve, and at most a day's minutes. */
    static long patience(long periodSeconds) {
        return Math.max(12, 86_400 / Math.max(60, periodSeconds));
    }

    /** Takes the next period, with those at the same time on earlier days and weeks. */
    boolean doubts(Observed now, List<Observed> days, List<Observed> weeks, long patience) {
        double came = now.recorded(group);
        if (site && !believed && came > 0 && came < COLLAPSE * lastTasks && came < COLLAPSE * expected(days, weeks)) {
            came = 0;
        }
        if (came > 0) {
            boolean cutShort = since != NEVER && !believed && came < CUT_SHORT * expected(days, weeks);
            fell = !silent && came < CUT_SHORT * lastTasks ? now.period.index() : NEVER;
            resume(came);
            return cutShort;
        } else if (came != 0 || believed) {
            return false;
        }
        explained = silent ? explained : now.isDoubted(group);
        silent = true;
        double expected = since == NEVER ? expected(days, weeks) : 0;
        // A group that had already dwindled may be quieter than on earlier days.
        overdue += expected < 2 * MANY_TASKS ? Math.min(expected, lastTasks + tasksBeforeLast) : expected;
        if (expected > 0 && (overdue >= SOME_TASKS || isRegular())) {
            surprise = Math.max(surprise, (float) expected);
            since = isBursty() ? NEVER : now.period.index();
        }
        believed = since != NEVER && ++doubtedPeriods >= patience;
        return since != NEVER && !believed;
    }

    /** Whether a doubted silence began in this period, right after one that fell sharply. */
    boolean followsFall(long period) {
        return since == period && fell == period - 1;
    }

    boolean isBelieved() {
        return believed;
    }

    /** The first period that is still marked as doubted. */
    long since() {
        return since;
    }

    /** The marks are gone. */
    void settle() {
        since = NEVER;
    }

    private void resume(double came) {
        if (silent && !explained && !believed) {
            silences++;
            surprises += surprise > 0 ? 1 : 0;
            tasksMissed += surprise;
        }
        silent = false;
        surprise = 0;
        overdue = 0;
        believed = false;
        doubtedPeriods = 0;
        since = NEVER;
        squaredSteps += busyPeriods++ == 0 ? 0 : (came - lastTasks) * (came - lastTasks);
        tasks += came;
        tasksBeforeLast = lastTasks;
        lastTasks = (float) came;
        peak = Math.max(peak, lastTasks);
    }

    /** With random arrivals, the squared steps would add up to twice the tasks. A few can be that even by chance. */
    private boolean isRegular() {
        return squaredSteps < tasks / 2 * Math.min(1, 2.0 * busyPeriods / STEADY_PERIODS);
    }

    private boolean isBursty() {
        return surprises >= 2 && tasksMissed > (site ? BURSTY_SITE : BURSTY_SERIES) * tasks;
    }

    /** The tasks that the history gives reason to count on now, or 0. */
    private double expected(List<Observed> days, List<Observed> weeks) {
        int needed = isRegular() ? REGULAR_PERIODS : STEADY_PERIODS;
        boolean steady = busyPeriods >= needed * (silences + 1L) * (silences + 1L);
        if (busyPeriods < (site ? 1 : 3) || (!steady && peak < MANY_TASKS)) {
            return 0;
        }
        // One week alone may have been a failed scrape too.
        double weekly = usual(weeks, 2);
        double daily = usual(days, 1);
        double usual = !Double.isNaN(weekly) ? weekly : !Double.isNaN(daily) ? daily : lastTasks;
        // Weekdays say too much of a weekend.
        if (!weeks.isEmpty()
                && weeks.get(0).recorded(group) < usual
                && !weeks.get(0).isDoubted(group)) {
            usual = weeks.get(0).recorded(group);
        }
        return usual >= MANY_TASKS || steady ? usual : 0;
    }

    /** The mean of these periods, or 0 if most were silent. NaN if too few are recorded. */
    private double usual(List<Observed> periods, int fewest) {
        int recorded = 0;
        int busy = 0;
        double sum = 0;
        for (Observed period : periods) {
            double came = period.recorded(group);
            recorded += came >= 0 ? 1 : 0;
            busy += came > 0 ? 1 : 0;
            sum += came > 0 ? came : 0;
        }
        return recorded < fewest ? Double.NaN : 2 * busy < recorded ? 0 : sum / recorded;
    }
}
