package dev.edgecache.model.load;

import java.util.Arrays;

/**
 * Demands assigned to open candidates within {@link LoadLimits}, while candidates open and close. A change is a trial:
 * some calls of {@link #toggle}, then {@link #settle}, then {@link #commit} or {@link #rollBack}. For one thread.
 */
public abstract class Assignment {
    final LoadLimits limits;
    final DemandOptions options;
    final boolean[] open;

    final int[] serving;

    /** By sink. */
    final double[] price;

    double value;

    private int[] toggled = new int[16];
    private int toggledCount;
    private double committedValue;

    Assignment(LoadLimits limits, boolean[] open) {
        this.limits = limits;
        this.open = open.clone();
        options = limits.options();
        serving = new int[options.demandCount()];
        price = new double[limits.unlimited() + 1];
    }

    /** The one that the association rule defines. It starts settled. */
    public static Assignment exact(LoadLimits limits, boolean[] open, boolean leastCost) {
        return exact(limits, open, leastCost, new double[0]);
    }

    /**
     * The same value, found many times sooner from good guesses at the stations' prices. Among equally good routings and
     * prices it may settle on others.
     */
    public static Assignment exact(LoadLimits limits, boolean[] open, boolean leastCost, double[] guessedPrices) {
        return leastCost ? new Transportation(limits, open, guessedPrices) : new Overflow(limits, open);
    }

    /** What all demands save, once settled. */
    public final double value() {
        return value;
    }

    /** What one more unit of the station's limit would save. */
    public final double price(int station) {
        return price[station];
    }

    /** An option that runs some of the demand, or to which it is offered. */
    public final int serving(int demand) {
        return serving[demand];
    }

    /** The share of its demand that the option runs. Not for a fallback, which has the rest. */
    public abstract double share(int option);

    public final void toggle(int candidate) {
        if (toggledCount == 0) {
            committedValue = value;
        } else if (toggledCount == toggled.length) {
            toggled = Arrays.copyOf(toggled, 2 * toggledCount);
        }
        toggled[toggledCount++] = candidate;
        open[candidate] = !open[candidate];
        if (open[candidate]) {
            opened(candidate);
        } else {
            closed(candidate);
        }
    }

    /** Says whether the value is above the floor. If not, it may have stopped short, and must be rolled back. */
    public abstract boolean settle(double floor);

    public final void commit() {
        toggledCount = 0;
        keep();
    }

    public final void rollBack() {
        if (toggledCount > 0) {
            while (toggledCount > 0) {
                int candidate = toggled[--toggledCount];
                open[candidate] = !open[candidate];
                toggledBack(candidate);
            }
            restore();
            value = committedValue;
        }
    }

    abstract void opened(int candidate);

    abstract void closed(int candidate);

    abstract void toggledBack(int candidate);

    abstract void keep();

    abstract void restore();

    /**
     * About what the value is with the candidate less what it is without, if load costs the present prices elsewhere and
     * {@code ownPrice} at its own station.
     */
    public double estimateGain(int candidate, double ownPrice) {
        double gain = 0;
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            int d = options.demandOfUse(use);
            int own = options.optionOfUse(use);
            double here = options.saving(own) - ownPrice * limits.workload(d);
            double elsewhere = serving[d] == own ? bestOther(d, own) : surplus(serving[d], d);
            gain += here > elsewhere ? here - elsewhere : 0;
        }
        return gain;
    }

    private double bestOther(int d, int own) {
        double best = 0;
        for (int option = options.start(d); options.saving(option) > best; option++) {
            if (open[options.candidate(option)] && option != own) {
                double surplus = surplus(option, d);
                best = surplus > best ? surplus : best;
            }
        }
        return best;
    }

    /** The option's saving, less the price of its load. */
    final double surplus(int option, int d) {
        return options.saving(option) - price[limits.sink(option)] * limits.workload(d);
    }
}
