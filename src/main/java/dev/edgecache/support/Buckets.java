package dev.edgecache.support;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** Numbers sorted into numbered buckets, in two flat arrays. Each bucket keeps the order in which it was filled. */
public final class Buckets {
    /** Receives the entries. */
    public interface Sink {
        void put(int bucket, int value);
    }

    private final int[] starts;
    private final int[] values;

    /** {@code entries} is run twice: to count, and to fill. */
    public Buckets(int count, Consumer<Sink> entries) {
        starts = new int[count + 1];
        entries.accept((bucket, value) -> starts[bucket + 1]++);
        Arrays.setAll(starts, i -> i == 0 ? 0 : starts[i - 1] + starts[i]);
        values = new int[starts[count]];
        int[] next = Arrays.copyOf(starts, count);
        entries.accept((bucket, value) -> values[next[bucket]++] = value);
    }

    /** The numbers below {@code values}, each in the bucket that {@code bucketOf} names. */
    public static Buckets grouping(int values, int count, IntUnaryOperator bucketOf) {
        return new Buckets(count, sink -> {
            for (int value = 0; value < values; value++) {
                sink.put(bucketOf.applyAsInt(value), value);
            }
        });
    }

    public int count() {
        return starts.length - 1;
    }

    public int start(int bucket) {
        return starts[bucket];
    }

    public int end(int bucket) {
        return starts[bucket + 1];
    }

    public int size(int bucket) {
        return end(bucket) - start(bucket);
    }

    /** For positions from {@link #start} to {@link #end}. */
    public int at(int position) {
        return values[position];
    }

    public int[] toArray(int bucket) {
        return Arrays.copyOfRange(values, start(bucket), end(bucket));
    }

    /** For each value below {@code count}, the buckets that hold it, ascending. */
    public Buckets transposed(int count) {
        return new Buckets(count, sink -> {
            for (int bucket = 0; bucket < count(); bucket++) {
                for (int i = start(bucket); i < end(bucket); i++) {
                    sink.put(at(i), bucket);
                }
            }
        });
    }
}
