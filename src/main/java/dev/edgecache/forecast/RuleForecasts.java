package dev.edgecache.forecast;

import dev.edgecache.forecast.Observations.Observed;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What each {@link Rule} says of the periods to come, from those observed so far. */
final class RuleForecasts {
    private static final int RECENT_PERIODS = 4;
    private static final int LEVEL_PERIODS = 24;

    /** How much of a departure from the daily pattern is left one period later. */
    private static final double PERSISTENCE = 0.9;

    /** This share of the usual demand, and a few tasks, are added to both sides of a ratio, so that a quiet hour cannot blow it up. */
    private static final double CUSHION = 0.15;

    private static final double FEW_TASKS = 2;

    /** How much of the last day's departure is expected to last. */
    private static final double LASTING = 0.5;

    /** Moving means of what came, and of what DAILY said, by series. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Departure(double weightOfLatest, double[] came, double[] said) {}

    private final Observations observed;
    private final Departure lately;
    private final Departure today;
    private final long[] lastKnown;
    private final double[] last;
    private double[] recent;
    private double[] level;
    /** The series whose level covers the same periods as that of their user's other series. */
    private final BitSet comparable = new BitSet();

    RuleForecasts(Observations observed) {
        this.observed = observed;
        lately = new Departure(0.6, new double[observed.series], new double[observed.series]);
        today = new Departure(1.0 / LEVEL_PERIODS, new double[observed.series], new double[observed.series]);
        lastKnown = new long[observed.series];
        last = observed.mean(List.of());
        recent = last;
        level = last;
    }

    /** Takes a period that is too old to learn from, in case nothing later is known of a series. */
    void remember(Observed now) {
        for (int s = now.unknown.nextClearBit(0); s < last.length; s = now.unknown.nextClearBit(s + 1)) {
            last[s] = now.period.tasks(s);
            lastKnown[s] = now.period.index();
        }
    }

    /** Takes the next period. */
    void learn(Observed now) {
        remember(now);
        double[] daily = observed.mean(observed.earlier(Season.DAY, now.period.index()));
        for (int s = now.unknown.nextClearBit(0); s < last.length; s = now.unknown.nextClearBit(s + 1)) {
            if (!Double.isNaN(daily[s])) {
                move(lately, s, daily[s]);
                move(today, s, daily[s]);
            }
        }
        List<Observed> latest = observed.latest(now.period.index(), LEVEL_PERIODS);
        recent = observed.mean(latest.subList(0, Math.min(RECENT_PERIODS, latest.size())));
        level = observed.mean(latest);
        int[] counts = observed.counts(latest);
        int[] most = new int[observed.users.count()];
        for (int s = 0; s < last.length; s++) {
            recent[s] = or(recent[s], last[s]);
            level[s] = or(level[s], last[s]);
            most[observed.users.of(s)] = Math.max(most[observed.users.of(s)], counts[s]);
        }
        for (int s = 0; s < last.length; s++) {
            comparable.set(s, counts[s] > 0 && counts[s] == most[observed.users.of(s)]);
        }
    }

    private void move(Departure departure, int s, double said) {
        departure.came[s] += departure.weightOfLatest * (last[s] - departure.came[s]);
        departure.said[s] += departure.weightOfLatest * (said - departure.said[s]);
    }

    /** Whether anything is known of the series. If not, its rules say 0. */
    boolean knows(int s) {
        return !Double.isNaN(last[s]);
    }

    /** The last period in which the series is known. */
    long lastKnown(int s) {
        return lastKnown[s];
    }

    boolean isComparable(int s) {
        return comparable.get(s);
    }

    /**
     * Tasks by rule and series. A rule that has nothing to go by copies a simpler one.
     *
     * @param trial also shares out to a series that is too young for it, so that it has a record when it comes of age
     */
    double[][] of(long target, boolean trial) {
        double[] daily = observed.mean(observed.earlier(Season.DAY, target));
        double[] weekly = observed.mean(observed.earlier(Season.WEEK, target));
        Sums network = new Sums();
        Sums[] users = new Sums[observed.users.count()];
        Arrays.setAll(users, user -> new Sums());
        for (int s = comparable.nextSetBit(0); s >= 0; s = comparable.nextSetBit(s + 1)) {
            if (daily[s] >= 0) {
                users[observed.users.of(s)].add(s, daily[s]);
                network.add(s, daily[s]);
            }
        }
        Ratios ofNetwork = network.ratios(new Ratios(1, 1));
        Ratios[] ofUsers =
                Arrays.stream(users).map(sums -> sums.ratios(ofNetwork)).toArray(Ratios[]::new);

        double[][] byRule = new double[Rule.COUNT][last.length];
        long age = Long.MIN_VALUE;
        double left = 1;
        for (int s = 0; s < last.length; s++) {
            if (!knows(s)) {
                continue;
            } else if (age != target - lastKnown[s] - 1) {
                age = target - lastKnown[s] - 1;
                left = StrictMath.pow(PERSISTENCE, (double) age);
            }
            Sums user = users[observed.users.of(s)];
            Ratios ofUser = ofUsers[observed.users.of(s)];
            boolean seasonal = daily[s] >= 0;
            double scaled = seasonal
                    ? daily[s] * new Sums().add(s, daily[s]).ratios(ofUser).after(left)
                    : recent[s];
            // The latest periods say little about another time of day.
            boolean fresh = age == 0 || !seasonal;
            // In the order of the rules.
            byRule[0][s] = fresh ? last[s] : scaled;
            byRule[1][s] = fresh ? recent[s] : scaled;
            byRule[2][s] = level[s];
            byRule[3][s] = or(daily[s], level[s]);
            byRule[4][s] = or(weekly[s], byRule[3][s]);
            byRule[5][s] = scaled;
            byRule[6][s] = (trial || (seasonal && comparable.get(s))) && user.ofLevel > 0
                    ? level[s] / user.ofLevel * user.ofDaily * ofUser.after(left)
                    : scaled;
        }
        return byRule;
    }

    /** Of what came to what DAILY said, in the latest periods and in about the last day. */
    private record Ratios(double lately, double today) {
        /** The first fades into the second. */
        double after(double left) {
            return left * lately + (1 - left) * (LASTING * today + 1 - LASTING);
        }
    }

    /** Over one series, those of a user, or all. */
    private final class Sums {
        double ofLevel;
        double ofDaily;
        double cameLately;
        double saidLately;
        double cameToday;
        double saidToday;

        Sums add(int s, double daily) {
            ofLevel += level[s];
            ofDaily += daily;
            cameLately += lately.came[s];
            saidLately += lately.said[s];
            cameToday += today.came[s];
            saidToday += today.said[s];
            return this;
        }

        /** Where there are few tasks to go by, they lean on the ratios of the larger group. */
        Ratios ratios(Ratios larger) {
            double cushion = FEW_TASKS + CUSHION * Math.max(ofLevel, ofDaily);
            return new Ratios(
                    (cameLately + cushion * larger.lately) / (saidLately + cushion),
                    (cameToday + cushion * larger.today) / (saidToday + cushion));
        }
    }

    private static double or(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
