package dev.edgecache.placement;

public final class Tune {
    static long t0;

    public static void start(long t) {
        t0 = t;
    }

    static int i(String name, int fallback) {
        return Integer.getInteger(name, fallback);
    }

    public static double d(String name, double fallback) {
        return Double.parseDouble(System.getProperty(name, "" + fallback));
    }

    public static void log(String s) {
        if (i("log", 0) > 0) System.out.printf("%8.1f %s%n", (System.nanoTime() - t0) / 1e6, s);
    }
}
