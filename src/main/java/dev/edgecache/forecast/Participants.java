package dev.edgecache.forecast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The users, or the services, of a history's series, numbered, and when each joined: with its first row. */
final class Participants {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int[] ofSeries;
    private final long[] joined;
    private final Map<String, Long> earlier;

    Participants(History history, Function<Series, String> id, Map<String, Long> earlier) {
        this.earlier = earlier;
        List<Series> series = history.series();
        ofSeries = series.stream()
                .mapToInt(each -> numbers.computeIfAbsent(id.apply(each), first -> numbers.size()))
                .toArray();
        joined = new long[numbers.size()];
        Arrays.fill(joined, Long.MAX_VALUE);
        numbers.forEach((name, number) -> joined[number] = earlier.getOrDefault(name, Long.MAX_VALUE));
        for (Period period : history.periods()) {
            if (Arrays.stream(joined).anyMatch(first -> first > period.index())) {
                period.forEach((s, tasks) -> joined[ofSeries[s]] = Math.min(joined[ofSeries[s]], period.index()));
            }
        }
    }

    int count() {
        return joined.length;
    }

    int of(int series) {
        return ofSeries[series];
    }

    /** Negative if it has no series. */
    int numberOf(String id) {
        return numbers.getOrDefault(id, -1);
    }

    /** The period in which this series' user or service joined. */
    long joined(int series) {
        return joined[ofSeries[series]];
    }

    boolean joinedBefore(String id, long period) {
        return (numberOf(id) < 0 ? earlier.getOrDefault(id, Long.MAX_VALUE) : joined[numberOf(id)]) < period;
    }

    /** The sums of values that are indexed by series. NaN adds nothing. */
    double[] totals(double[] values) {
        double[] totals = new double[count()];
        for (int s = 0; s < values.length; s++) {
            totals[ofSeries[s]] += Double.isNaN(values[s]) ? 0 : values[s];
        }
        return totals;
    }
}
