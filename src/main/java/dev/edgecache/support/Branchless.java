package dev.edgecache.support;

/** Comparisons as arithmetic, for inner loops in which the processor would guess half of the branches wrong. */
public final class Branchless {
    private Branchless() {}

    /** The value if it is above 0, and else 0. */
    public static double positivePart(double value) {
        return (value + Math.abs(value)) / 2;
    }

    /** 1 or 0. */
    public static int isPositive(double value) {
        return (int) (Double.doubleToRawLongBits(0 - value) >>> (Long.SIZE - 1));
    }

    /** 1 or 0, for numbers that are not negative. */
    public static int isLess(int value, int other) {
        return (value - other) >>> (Integer.SIZE - 1);
    }
}
