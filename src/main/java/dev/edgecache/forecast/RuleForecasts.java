package dev.edgecache.forecast;

import dev.edgecache.forecast.Observations.Observed;
import java.util.BitSet;
import java.util.List;

/** What each {@link Rule} says of the periods to come, from those observed so far. */
final class RuleForecasts {
    private static final int RECENT_PERIODS = 4;
    private static final int LEVEL_PERIODS = 24;

    /** How much of a departure from the daily pattern is left one period later. */
    private static final double PERSISTENCE = Double.parseDouble(System.getProperty("pers", "0.8"));

    /** This share of a series' level is added to both sides of a ratio, so that a quiet hour cannot blow it up. */
    private static final double CUSHION = Double.parseDouble(System.getProperty("cush", "0.25"));

    private static final double SLOW = Double.parseDouble(System.getProperty("slow", "0.5"));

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
        lately = new Departure(
                Double.parseDouble(System.getProperty("fast", "0.5")),
                new double[observed.series],
                new double[observed.series]);
        today = new Departure(1.0 / LEVEL_PERIODS, new double[observed.series], new double[observed.series]);
        lastKnown = new long[observed.series];
        last = observed.mean(List.of());
        recent = last;
        level = last;
    }

    /** Takes the period that was observed last. */
    void learn(Observed now) {
        double[] daily = observed.mean(observed.earlier(Season.DAY, now.period.index()));
        for (int s = now.unknown.nextClearBit(0); s < last.length; s = now.unknown.nextClearBit(s + 1)) {
            last[s] = now.period.tasks(s);
            lastKnown[s] = now.period.index();
            if (!Double.isNaN(daily[s])) {
                move(lately, s, daily[s]);
                move(today, s, daily[s]);
            }
        }
        List<Observed> latest = observed.latest(LEVEL_PERIODS);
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

    /** Tasks by rule and series. A rule that has nothing to go by copies a simpler one. */
    double[][] of(long target) {
        double[] daily = observed.mean(observed.earlier(Season.DAY, target));
        double[] weekly = observed.mean(observed.earlier(Season.WEEK, target));
        // By user, over the series that can be shared out.
        double[][] totals = new double[6][observed.users.count()];
        double[][] parts = {level, daily, lately.came, lately.said, today.came, today.said};
        for (int s = 0; s < last.length; s++) {
            for (int part = 0; part < parts.length && comparable.get(s) && daily[s] >= 0; part++) {
                totals[part][observed.users.of(s)] += parts[part][s];
            }
        }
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
            int user = observed.users.of(s);
            boolean seasonal = daily[s] >= 0;
            double scaled = seasonal ? scaled(parts, s, left) : recent[s];
            // The latest periods say little about another time of day.
            boolean fresh = age == 0 || !seasonal;
            byRule[0][s] = fresh ? last[s] : scaled;
            byRule[1][s] = fresh ? recent[s] : scaled;
            byRule[2][s] = level[s];
            byRule[3][s] = or(daily[s], level[s]);
            byRule[4][s] = or(weekly[s], byRule[3][s]);
            byRule[5][s] = scaled;
            byRule[6][s] = seasonal && comparable.get(s) && totals[0][user] > 0
                    ? level[s] / totals[0][user] * scaled(totals, user, left)
                    : scaled;
        }
        return byRule;
    }

    /** Of a series or a user. The departure of the latest periods fades into that of the last day. */
    private static double scaled(double[][] parts, int i, double left) {
        double cushion = CUSHION * Math.max(parts[0][i], parts[1][i]) + Double.MIN_NORMAL;
        double lately = (parts[2][i] + cushion) / (parts[3][i] + cushion);
        double today = (parts[4][i] + cushion) / (parts[5][i] + cushion);
        return parts[1][i] * (left * lately + (1 - left) * (SLOW * today + 1 - SLOW));
    }

    private static double or(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
