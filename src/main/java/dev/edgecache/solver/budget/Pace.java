package dev.edgecache.solver.budget;

/** Learns how long one sweep, pass or step takes, and so how many fit before a deadline. */
public final class Pace {
    private double nanos;

    public Pace(double guessedNanos) {
        nanos = guessedNanos;
    }

    public double nanos() {
        return nanos;
    }

    /** Hears that this many have been made since {@code started}, by the deadline's clock. */
    public void made(long count, long started, Deadline deadline) {
        nanos = (nanos + (deadline.now() - started) / (double) Math.max(1, count)) / 2;
    }

    public long fitting(Deadline deadline) {
        return (long) (Math.max(0, deadline.remainingNanos()) / Math.max(1, nanos));
    }
}
