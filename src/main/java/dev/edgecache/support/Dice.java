package dev.edgecache.support;

import java.util.stream.IntStream;

/**
 * SplitMix64, with the few draws that the inner loops need. A stream is named by its seed and its place in the work,
 * never by a thread, so that results repeat.
 */
public final class Dice {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;
    private static final int TABLE_BITS = 11;
    private static final double[] EXPONENTIAL = IntStream.range(0, 1 << TABLE_BITS)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << TABLE_BITS)))
            .toArray();

    private long state;

    public Dice(long seed) {
        state = mix(seed + GOLDEN);
    }

    /** The seed of one numbered part of the work. */
    public static long derive(long seed, long part) {
        return mix(mix(seed + GOLDEN) + part * GOLDEN);
    }

    public static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    long next() {
        state += GOLDEN;
        return mix(state);
    }

    public double uniform() {
        return (next() >>> 11) * 0x1p-53;
    }

    public int below(int bound) {
        return (int) (((next() >>> 32) * bound) >>> 32);
    }

    /** With mean 1, from a table: good enough for annealing, and far faster than a logarithm. */
    public double exponential() {
        return EXPONENTIAL[(int) (next() >>> (Long.SIZE - TABLE_BITS))];
    }

    public void shuffle(int[] values, int count) {
        for (int i = count - 1; i > 0; i--) {
            int j = below(i + 1);
            int value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }
}
