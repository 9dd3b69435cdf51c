package dev.edgecache.support;

import java.util.BitSet;

/** Estimates how many different keys it has seen, by linear counting (Whang et al., 1990), in at most 2 MiB. */
public final class DistinctCount {
    private static final int MOST_BITS = 1 << 24;
    private static final int LEAST_BITS = 1 << 10;

    private final BitSet seen = new BitSet();
    private final int bits;

    public DistinctCount(long possibleKeys) {
        bits = (int) Long.highestOneBit(Math.max(LEAST_BITS, Math.min(MOST_BITS, 4 * possibleKeys)));
    }

    public void add(long key) {
        long hash = key * 0x9e3779b97f4a7c15L;
        hash = (hash ^ (hash >>> 32)) * 0xbf58476d1ce4e5b9L;
        seen.set((int) (hash >>> 32) & (bits - 1));
    }

    /** {@code most} is the number of keys added, or less if that is known. */
    public long estimate(long most) {
        return (long) Math.min((double) most, Math.ceil(-bits * Math.log1p(-(double) seen.cardinality() / bits)));
    }
}
