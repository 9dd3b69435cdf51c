package dev.edgecache.solver.coalition;

import dev.edgecache.support.Dice;

/** Which merge comes next, of those that are preferred. The paper leaves it open, and it decides how much is gained. */
@FunctionalInterface
interface MergeOrder {
    /** A merge that is unlikely to be preferred is looked at when no other is left. */
    double LAST = Double.POSITIVE_INFINITY;

    /** Lower goes first. {@code gain} is what the merge adds, which may be an estimate. */
    double rank(Side a, Side b, double gain);

    /**
     * One of the two coalitions.
     *
     * @param gain over its members' stand-alone utilities
     * @param weight the sum of their absolute values
     */
    record Side(long seed, double gain, double weight) {}

    /**
     * Under proportional division all members gain at one rate, which no merge may lower. A coalition with a high rate
     * turns everybody away, so the rates are made to climb as slowly as they can.
     *
     * @param noise the share by which ranks are shaken, so that several runs differ
     */
    static MergeOrder lowestRate(double noise) {
        return (a, b, gain) -> {
            double rate = (a.gain + b.gain + gain) / Math.max(Double.MIN_NORMAL, a.weight + b.weight);
            boolean lowersOne = rate * a.weight < a.gain || rate * b.weight < b.gain;
            return lowersOne ? LAST : rate * (1 + noise * new Dice(a.seed + b.seed).uniform());
        };
    }

    static MergeOrder random() {
        return (a, b, gain) -> new Dice(a.seed + b.seed).uniform();
    }

    static MergeOrder largestGain() {
        return (a, b, gain) -> -gain;
    }
}
