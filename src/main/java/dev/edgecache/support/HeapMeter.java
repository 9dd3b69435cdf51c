package dev.edgecache.support;

import java.util.function.LongConsumer;

/** Counts what one thread allocates, and reserves it a step ahead, so that the budget's lock is seldom taken. */
public final class HeapMeter {
    private static final long STEP = 64 << 10;

    private final LongConsumer reserve;
    private long credit;

    public HeapMeter(LongConsumer reserve) {
        this.reserve = reserve;
    }

    /** For a caller that has reserved its heap already, or has no budget. */
    public static HeapMeter unlimited() {
        return new HeapMeter(bytes -> {});
    }

    public void charge(long bytes) {
        credit -= bytes;
        if (credit < 0) {
            reserve.accept(STEP - credit);
            credit = STEP;
        }
    }
}
