package dev.edgecache.solver.bound;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.model.load.LoadLimits;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.KeySort;

/**
 * The bound's price μ on each station's limit on load. Whatever μ is, one candidate cannot take more than the whole
 * limit, so it is only credited with its best offers up to that.
 */
final class LoadPrices {
    /** Of a limit. */
    private static final double MUCH_SLACK = 0.5;

    private final Problem problem;
    private final DemandOptions options;
    private final LoadLimits limits;
    private final RowPrices prices;

    /** By option, the share of it that its candidate has no room for. */
    private final float[] refused;

    /** By candidate. */
    private final double[] load;

    private final boolean[] refuses;

    LoadPrices(Problem problem) {
        this.problem = problem;
        options = problem.options();
        limits = problem.limits();
        prices = new RowPrices(problem.stationCount() + 1);
        refused = new float[options.count()];
        load = new double[options.candidateCount()];
        refuses = new boolean[load.length];
        double[] saving = new double[prices.count()];
        double[] workload = new double[prices.count()];
        for (int option = 0; option < options.count(); option++) {
            saving[limits.sink(option)] += Math.max(0, options.saving(option));
            workload[limits.sink(option)] += limits.workload(limits.demand(option));
        }
        for (int n = 0; n < problem.stationCount(); n++) {
            if (workload[n] > limits.limit(n)) {
                prices.define(n, limits.limit(n), MUCH_SLACK * limits.limit(n), saving[n] / workload[n]);
            }
        }
    }

    RowPrices prices() {
        return prices;
    }

    /** What the option pays for its load. */
    double charge(int option, int demand) {
        return prices.price(limits.sink(option)) * limits.workload(demand);
    }

    double taken(int option) {
        return 1 - refused[option];
    }

    /** The best of the offers that the candidate has room for. Different candidates may be asked from different threads. */
    double takeOffers(int candidate, double[] offer) {
        double sum = 0;
        double workload = 0;
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            int option = options.optionOfUse(use);
            sum += offer[option];
            workload += offer[option] > 0 ? limits.workload(options.demandOfUse(use)) : 0;
            if (refuses[candidate]) {
                refused[option] = 0;
            }
        }
        double limit = limits.limit(limits.sinkOfCandidate(candidate));
        refuses[candidate] = workload > limit;
        load[candidate] = refuses[candidate] ? limit : workload;
        return refuses[candidate] ? takeBest(candidate, offer, limit) : sum;
    }

    /** A fractional knapsack. */
    private double takeBest(int candidate, double[] offer, double limit) {
        int[] offered = new int[options.endOfUses(candidate) - options.firstUse(candidate)];
        double[] density = new double[offered.length];
        int count = 0;
        for (int use = options.firstUse(candidate); use < options.endOfUses(candidate); use++) {
            offered[count] = options.optionOfUse(use);
            density[count] = offer[offered[count]] / limits.workload(options.demandOfUse(use));
            count += offer[offered[count]] > 0 ? 1 : 0;
        }
        KeySort.sortDescending(density, offered, 0, count);
        double sum = 0;
        double room = limit;
        for (int i = 0; i < count; i++) {
            double workload = limits.workload(limits.demand(offered[i]));
            double share = workload <= room ? 1 : room / workload;
            refused[offered[i]] = (float) (1 - share);
            sum += share * offer[offered[i]];
            room = Math.max(0, room - workload);
        }
        return sum;
    }

    /** Gives its part of the squared slope. */
    double step(State state, double size) {
        double squaredSlope = 0;
        for (int n = 0; n < problem.stationCount(); n++) {
            double used = load[problem.pins(n)];
            for (int c = problem.start(n); c < problem.end(n); c++) {
                used += state.isOpen(c) ? load[c] : 0;
            }
            squaredSlope += prices.step(n, used, size);
        }
        return squaredSlope;
    }
}
