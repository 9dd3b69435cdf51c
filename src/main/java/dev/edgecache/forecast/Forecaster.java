package dev.edgecache.forecast;

import dev.edgecache.forecast.Observations.Observed;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Forecasts the coming periods. It steps through the latest periods, tries every {@link Rule} on each from the periods
 * before it, and gives each series the blend that has been least far off: time series cross-validation, as in Hyndman
 * and Athanasopoulos's <i>Forecasting: Principles and Practice</i>. It reads a bounded number of periods, so its time is
 * linear in the series and does not grow with the history.
 */
public final class Forecaster {
    /** It learns from so many recorded periods: with hourly ones, over a week. */
    private static final int LEARNT_PERIODS = 192;

    /** In the last so many of them it also forecasts, to choose for the pool and to know its own errors. */
    private static final int TRIED_PERIODS = 2 * Pool.SCORED_PERIODS;

    private final History history;
    private final Observations observed;
    private final RuleForecasts rules;
    private final OwnChoice own;
    private final Pool pool;
    private final Accuracy accuracy;
    /** How many of the history's periods it has taken. */
    private int taken;

    public Forecaster(History history) {
        this.history = history;
        observed = new Observations(history);
        rules = new RuleForecasts(observed);
        own = new OwnChoice(observed.series);
        pool = new Pool(observed);
        accuracy = new Accuracy(observed.series, observed.users);
    }

    /** How many of the latest recorded periods a forecast reads: enough to see past a silence that is still doubted. */
    public static int latestToRead(long periodSeconds) {
        return LEARNT_PERIODS + (int) Silence.patience(periodSeconds);
    }

    /**
     * What forecasts of the periods from one to just before another read, beside the latest that
     * are recorded: the same times on earlier days and weeks.
     */
    public static NavigableSet<Long> seasonsToRead(long from, long to, long periodSeconds, ZoneId zone) {
        NavigableSet<Long> periods = new TreeSet<>();
        // The seasons of short periods do not overlap, so each period that is learnt from would cost ten more.
        for (long period = from - (periodSeconds < 3600 ? TRIED_PERIODS : LEARNT_PERIODS); period < to; period++) {
            for (Season season : Season.values()) {
                Arrays.stream(season.before(period, periodSeconds, zone)).forEach(periods::add);
            }
        }
        return periods;
    }

    /** An upper estimate of the heap that forecasts of two days take beyond their history. */
    public static long heapBytes(History history) {
        long series = history.series().size();
        long groups = history.series().stream().map(Series::user).distinct().count()
                + history.series().stream().map(Series::service).distinct().count();
        return 900 * series + 200 * groups + history.periods().size() * (300 + series / 2 + 5 * groups);
    }

    public Forecast after(long period) {
        return after(period, 1);
    }

    /** The forecast of so many periods, as it was when this one was the last. */
    public Forecast after(long period, int count) {
        return from(period + 1, count);
    }

    /** The forecast of so many periods from this one on, by the periods before it. Calls in ascending order share their work. */
    public Forecast from(long target, int count) {
        List<Period> periods = history.periods();
        if (taken > 0 && periods.get(taken - 1).index() >= target) {
            return new Forecaster(history).from(target, count);
        }
        int end = taken;
        while (end < periods.size() && periods.get(end).index() < target) {
            // All are observed before any is learnt from, since a later one can change what an earlier one means.
            observed.add(periods.get(end++));
        }
        for (; taken < end; taken++) {
            take(periods.get(taken), end - taken);
        }
        Choices choices = new Choices();
        float[][] tasks = new float[count][observed.series];
        double[] first = choices.tasks(target);
        for (int ahead = 0; ahead < count; ahead++) {
            double[] exact = ahead == 0 ? first : choices.tasks(target + ahead);
            for (int s = 0; s < exact.length; s++) {
                tasks[ahead][s] = rules.knows(s) ? (float) exact[s] : Float.NaN;
            }
        }
        return new Forecast(
                history, target, tasks, choices.heaviest(first), missing(target), observed, accuracy, first);
    }

    private void take(Period period, int toGo) {
        Observed now = observed.of(period.index());
        if (toGo > LEARNT_PERIODS) {
            rules.remember(now);
            pool.learn(now);
            return;
        }
        double[][] plain = rules.of(period.index(), true);
        Choices choices = toGo <= TRIED_PERIODS ? new Choices() : null;
        double[][] divided = choices == null ? plain : pool.divided(plain, choices.divisible, period.index());
        double[] said = choices == null ? plain[0] : choices.tasks(plain, divided);
        double[] came = new double[observed.series];
        Arrays.setAll(came, s -> now.unknown.get(s) || !rules.knows(s) ? Double.NaN : period.tasks(s));
        if (choices != null && Arrays.stream(came).anyMatch(tasks -> tasks >= 0)) {
            pool.score(
                    plain,
                    divided,
                    came,
                    choices.pooled.stream().filter(s -> came[s] >= 0).toArray());
            accuracy.learn(said, came);
        }
        own.learn(plain, came);
        rules.learn(now);
        pool.learn(now);
    }

    /** The series that are expected to have demand, but are unknown in the period before the target. */
    private List<Forecast.Missing> missing(long target) {
        List<Forecast.Missing> missing = new ArrayList<>();
        for (int s = 0; s < observed.series; s++) {
            if (rules.knows(s) && rules.lastKnown(s) < target - 1 && pool.hadDemand(s) && !observed.hasStopped(s)) {
                missing.add(new Forecast.Missing(history.series().get(s), rules.lastKnown(s) + 1));
            }
        }
        return missing;
    }

    /** The method of each series, by what has been learnt so far. */
    private final class Choices {
        final BitSet pooled = new BitSet();
        final int[] divisible;
        final Pool.Choice ofPool = pool.choice();
        final Blend[] blends = new Blend[observed.series];

        Choices() {
            IntStream.range(0, blends.length)
                    .filter(s -> pool.isSparse(s) && !own.hasPattern(s))
                    .forEach(pooled::set);
            divisible = pooled.stream().filter(rules::isComparable).toArray();
            BitSet alone = (BitSet) pooled.clone();
            alone.flip(0, blends.length);
            Arrays.fill(blends, ofPool.blend());
            own.choose(alone, blends);
        }

        double[] tasks(long target) {
            double[][] plain = rules.of(target, false);
            return tasks(plain, ofPool.divided() ? pool.divided(plain, divisible, target) : plain);
        }

        double[] tasks(double[][] plain, double[][] divided) {
            double[][] byRule = ofPool.divided() ? divided : plain;
            double[] tasks = new double[blends.length];
            Arrays.setAll(tasks, s -> observed.hasStopped(s) ? 0 : blends[s].tasks(byRule, s));
            return tasks;
        }

        /** The method that forecasts most of these tasks. */
        Pool.Choice heaviest(double[] tasks) {
            Map<Pool.Choice, Double> sums = new LinkedHashMap<>();
            for (int s = 0; s < tasks.length; s++) {
                sums.merge(pooled.get(s) ? ofPool : new Pool.Choice(blends[s], false), tasks[s], Double::sum);
            }
            return sums.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .orElse(ofPool);
        }
    }
}
