package dev.edgecache.model.load;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A quick stand-in for {@link Transportation}, to steer a search. Each demand runs whole at one option, and the limits
 * are soft: a station is charged the augmented Lagrangian (Rockafellar, 1973) max(0, μ + ρ (load - limit))² / 2ρ. A fixed
 * price would not do, since at a full station it equals the saving, and every service would seem worthless. A trial
 * lets only the demands of its own candidates choose again, so it costs their options and no more.
 */
public final class SoftAssignment extends Assignment {
    /** Twice the limit raises a station's price by this many times what a demand saves over its next option. */
    private static final double STIFFNESS = 1;

    /** The share of its excess by which a station's μ moves at each visit. */
    private static final double RATE = 0.1;

    // By sink: ρ, μ / ρ, and how far the load is past that at which the price starts.
    private final double[] stiffness;
    private final double[] margin;
    private final double[] past;

    private int[] earlierOptions = new int[64];
    private int moves;

    /** {@code startPrice} is by station. */
    public SoftAssignment(LoadLimits limits, boolean[] open, IntToDoubleFunction startPrice) {
        super(limits, open);
        stiffness = new double[price.length];
        margin = new double[price.length];
        past = new double[price.length];
        double regret = meanRegret();
        double meanWorkload = IntStream.range(0, serving.length)
                .mapToDouble(limits::workload)
                .average()
                .orElse(0);
        for (int n = 0; n < limits.unlimited(); n++) {
            if (limits.limit(n) < Double.POSITIVE_INFINITY && meanWorkload > 0) {
                stiffness[n] = STIFFNESS * regret / Math.max(limits.limit(n), 1e-3 * meanWorkload);
                price[n] = Math.max(0, startPrice.applyAsDouble(n));
                margin[n] = price[n] / stiffness[n];
                past[n] = margin[n] - limits.limit(n);
            }
        }
        for (int d = 0; d < serving.length; d++) {
            serving[d] = options.fallback(d);
            for (int option = options.start(d); option < options.fallback(d); option++) {
                serving[d] = open[options.candidate(option)] && surplus(option, d) > surplus(serving[d], d)
                        ? option
                        : serving[d];
            }
            past[limits.sink(serving[d])] += limits.workload(d);
        }
        IntStream.range(0, price.length).forEach(n -> addLoad(n, 0));
        IntStream.range(0, serving.length).forEach(this::choose);
        keep();
    }

    /** For each unit of workload, what the demands save at their first open option over their second. */
    private double meanRegret() {
        double regret = 0;
        double workload = 0;
        double highest = Double.MIN_NORMAL;
        for (int d = 0; d < serving.length; d++) {
            int first = options.firstOpen(options.start(d), open);
            if (first < options.fallback(d) && limits.workload(d) > 0) {
                regret += options.saving(first) - options.saving(options.firstOpen(first + 1, open));
                workload += limits.workload(d);
            }
            highest = limits.workload(d) > 0 ? Math.max(highest, limits.density(options.start(d))) : highest;
        }
        return regret > 0 ? regret / workload : highest;
    }

    /** Between trials: lets the demands of an open candidate choose again. */
    public void reconsider(int candidate) {
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            choose(options.demandOfUse(use));
        }
        keep();
    }

    /** Between trials: moves the station's μ towards where its load just fits. */
    public void adjustPrice(int station) {
        if (stiffness[station] > 0) {
            double step = Math.max(-margin[station], RATE * (past[station] - margin[station]));
            margin[station] += step;
            addLoad(station, step);
        }
    }

    /** The price that it has settled on, without the swing of the present load. */
    public double steadyPrice(int station) {
        return margin[station] * stiffness[station];
    }

    /** What this much more load adds to the sink's charge. */
    private double charge(int sink, double load) {
        double before = past[sink] > 0 ? past[sink] : 0;
        double after = past[sink] + load > 0 ? past[sink] + load : 0;
        return 0.5 * stiffness[sink] * (after - before) * (after + before);
    }

    private void addLoad(int sink, double load) {
        past[sink] += load;
        price[sink] = past[sink] > 0 ? stiffness[sink] * past[sink] : 0;
    }

    private void choose(int d) {
        int present = serving[d];
        double workload = limits.workload(d);
        double here = options.saving(present) + charge(limits.sink(present), -workload);
        int best = here >= 0 && open[options.candidate(present)] ? present : options.fallback(d);
        double most = best == present ? here : 0;
        for (int option = options.start(d); options.saving(option) > most; option++) {
            if (open[options.candidate(option)] && option != present) {
                double there = options.saving(option) - charge(limits.sink(option), workload);
                if (there > most) {
                    most = there;
                    best = option;
                }
            }
        }
        if (best != present) {
            move(d, best, most - here);
        }
    }

    private void move(int d, int option, double gain) {
        if (moves == earlierOptions.length) {
            earlierOptions = Arrays.copyOf(earlierOptions, 2 * moves);
        }
        earlierOptions[moves++] = serving[d];
        value += gain;
        assign(d, option);
    }

    private void assign(int d, int option) {
        addLoad(limits.sink(serving[d]), -limits.workload(d));
        addLoad(limits.sink(option), limits.workload(d));
        serving[d] = option;
    }

    @Override
    void opened(int candidate) {
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            int d = options.demandOfUse(use);
            int own = options.optionOfUse(use);
            double gain = options.saving(own)
                    - charge(limits.sink(own), limits.workload(d))
                    - options.saving(serving[d])
                    - charge(limits.sink(serving[d]), -limits.workload(d));
            if (gain > 0) {
                move(d, own, gain);
            }
        }
    }

    @Override
    void closed(int candidate) {
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            if (serving[options.demandOfUse(use)] == options.optionOfUse(use)) {
                choose(options.demandOfUse(use));
            }
        }
    }

    @Override
    public boolean settle(double floor) {
        return value > floor;
    }

    @Override
    public double share(int option) {
        return serving[limits.demand(option)] == option ? 1 : 0;
    }

    @Override
    void toggledBack(int candidate) {}

    @Override
    void keep() {
        moves = 0;
    }

    @Override
    void restore() {
        while (moves > 0) {
            int option = earlierOptions[--moves];
            assign(limits.demand(option), option);
        }
    }
}
