package dev.edgecache.benchmark.report;

/** How numbers are written in tables. */
public final class Figures {
    /** Stands where a figure has no meaning. */
    public static final String NONE = "–";

    private Figures() {}

    public static String whole(double amount) {
        return whole(Math.round(amount));
    }

    public static String whole(long count) {
        return String.format("%,d", count);
    }

    public static String tenths(double amount) {
        return String.format("%,.1f", amount);
    }

    public static String percent(double share) {
        return Double.isFinite(share) ? String.format("%.1f%%", 100 * share) : NONE;
    }

    public static String finePercent(double share) {
        return Double.isFinite(share) ? String.format("%.2f%%", 100 * share) : NONE;
    }

    public static String times(double ratio) {
        return String.format(ratio < 10 ? "%.2f×" : "%,.0f×", ratio);
    }

    public static String time(double millis) {
        return millis < 10
                ? tenths(millis) + " ms"
                : millis < 2_000 ? whole(millis) + " ms" : tenths(millis / 1000) + " s";
    }

    public static String mebibytes(long bytes) {
        return whole(bytes / (double) (1 << 20)) + " MiB";
    }
}
