package dev.edgecache.forecast;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The demand that came in one period. A series that is not listed had none, and one that is listed as NaN is unknown.
 * A history holds millions of values, so each takes four bytes and a bit, and keeps seven digits.
 */
public final class Period {
    /** Takes the tasks of one series. */
    @FunctionalInterface
    public interface Reader {
        void accept(int series, double tasks);
    }

    private final long index;
    private final boolean partial;
    private final long[] listed;
    /** For each word of {@link #listed}, how many series the words before it list. */
    private final int[] before;

    private final float[] values;
    private final BitSet unknown = new BitSet(0);

    public Period(long index, int[] series, double[] tasks) {
        this(index, series, tasks, false);
    }

    /**
     * The values of one series add up.
     *
     * @param index counted from the Unix epoch
     * @param series indices into {@link History#series()}
     * @param partial whether a series that is not listed is unknown
     */
    public Period(long index, int[] series, double[] tasks, boolean partial) {
        this.index = index;
        this.partial = partial;
        BitSet bits = new BitSet();
        for (int s : series) {
            bits.set(s);
        }
        listed = bits.toLongArray();
        before = new int[listed.length];
        Arrays.setAll(before, word -> word == 0 ? 0 : before[word - 1] + Long.bitCount(listed[word - 1]));
        values = new float[bits.cardinality()];
        for (int i = 0; i < series.length; i++) {
            if (Double.isNaN(tasks[i])) {
                unknown.set(series[i]);
            } else {
                values[place(series[i])] += (float) tasks[i];
            }
        }
    }

    /** An upper estimate of the heap of a period that lists so many of a history's series. */
    public static long heapBytes(long listed, long series) {
        return 150 + 4 * Math.min(listed, series) + series / 3;
    }

    private Period(Period other, double factor) {
        index = other.index;
        partial = other.partial;
        listed = other.listed;
        before = other.before;
        unknown.or(other.unknown);
        values = new float[other.values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) (factor * other.values[i]);
        }
    }

    /** With all of its demand scaled. */
    public Period times(double factor) {
        return factor == 1 ? this : new Period(this, factor);
    }

    public long index() {
        return index;
    }

    /** NaN if they are unknown. */
    public double tasks(int series) {
        if (series >> 6 >= listed.length || (listed[series >> 6] & 1L << series) == 0) {
            return partial ? Double.NaN : 0;
        }
        return unknown.get(series) ? Double.NaN : values[place(series)];
    }

    public double total() {
        double[] sum = {0};
        forEach((series, tasks) -> sum[0] += rounded(tasks));
        return sum[0];
    }

    /** Hands over each series that is listed and known, in ascending order. */
    public void forEach(Reader reader) {
        int place = 0;
        for (int word = 0; word < listed.length; word++) {
            for (long rest = listed[word]; rest != 0; rest &= rest - 1, place++) {
                int series = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                if (!unknown.get(series)) {
                    reader.accept(series, values[place]);
                }
            }
        }
    }

    /** Adds its known tasks, times a factor, to an array that is indexed by series. */
    public void addTo(double[] sums, double factor) {
        if (values.length == sums.length && unknown.isEmpty()) {
            for (int s = 0; s < sums.length; s++) {
                sums[s] += factor * values[s];
            }
        } else {
            forEach((series, tasks) -> sums[series] += factor * tasks);
        }
    }

    int size() {
        return values.length;
    }

    /** To the digits that a float holds, so that 33.3 comes back as 33.3. */
    static double rounded(double tasks) {
        if (tasks == Math.rint(tasks) || !(tasks > 1e-30)) {
            return tasks;
        }
        double scale = StrictMath.pow(10, Math.max(0, 6 - Math.floor(StrictMath.log10(tasks))));
        return Math.rint(tasks * scale) / scale;
    }

    private int place(int series) {
        return before[series >> 6] + Long.bitCount(listed[series >> 6] & ((1L << series) - 1));
    }
}
