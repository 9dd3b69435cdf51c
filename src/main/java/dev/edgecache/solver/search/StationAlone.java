package dev.edgecache.solver.search;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.knapsack.SetValue;
import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A station that serves only its own users, with a limit on load or with shared layers. It runs the demands for its
 * services in the order of their saving for each unit of workload, until it is full.
 */
final class StationAlone {
    private final Problem problem;
    private final DemandOptions options;
    private final int station;
    private final double limit;

    /** The options that load it, in that order. */
    private final int[] order;

    /** The prices between which the best lies, each with the bound there and its slope. */
    private record Tangent(double price, double bound, double slope) {}

    private @Nullable Tangent below;
    private Tangent above;
    private Tangent lowest = new Tangent(0, Double.POSITIVE_INFINITY, 0);

    /** With it, the candidates' values add up to at least what a set is worth. */
    private double loadPrice;

    StationAlone(Problem problem, int station) {
        this.problem = problem;
        this.station = station;
        options = problem.options();
        order = !problem.limitsLoad()
                ? new int[0]
                : IntStream.concat(
                                IntStream.range(problem.start(station), problem.end(station)),
                                IntStream.of(problem.pins(station)))
                        .flatMap(c -> IntStream.range(options.firstUse(c), options.endOfUses(c)))
                        .map(options::optionOfUse)
                        .toArray();
        limit = order.length == 0 ? 0 : problem.limits().limit(station);
        KeySort.sortDescending(
                Arrays.stream(order).mapToDouble(problem.limits()::density).toArray(), order, 0, order.length);
        double highest = order.length == 0 ? 0 : Math.max(0, problem.limits().density(order[0]));
        above = new Tangent(highest, highest * limit, limit);
    }

    private double workload(int option) {
        return problem.limits().workload(problem.limits().demand(option));
    }

    /**
     * Hears the best set at the present price and its sum, and moves the price to where the tangents of the bound on either
     * side of its minimum meet (Kelley, 1960).
     */
    void movePrice(State state, double sum) {
        double load = Arrays.stream(order)
                .filter(option -> state.isOpen(options.candidate(option))
                        && options.saving(option) > loadPrice * workload(option))
                .mapToDouble(this::workload)
                .sum();
        var here = new Tangent(loadPrice, sum + fixedValue(), limit - load);
        lowest = here.bound < lowest.bound ? here : lowest;
        if (here.slope < 0) {
            below = here;
        } else {
            above = here;
        }
        if (below != null) {
            double meeting = (above.bound - below.bound + below.slope * below.price - above.slope * above.price)
                    / (below.slope - above.slope);
            loadPrice = Math.max(below.price, Math.min(above.price, meeting));
        }
    }

    /** Gives {@code best} the other state's set at this station, if that is worth more in truth. */
    void keepBetter(State best, State other) {
        SetValue trueValue = trueValue();
        int[] present = setIn(best);
        int[] offered = setIn(other);
        if (trueValue.of(offered, offered.length) - trueValue.of(present, present.length)
                > 1e-12
                        * (fixedValue()
                                + Arrays.stream(offered)
                                        .mapToDouble(c -> Math.abs(value(c)))
                                        .sum())) {
            best.assign(station, offered, offered.length);
        }
    }

    private int[] setIn(State state) {
        return IntStream.range(problem.start(station), problem.end(station))
                .filter(state::isOpen)
                .toArray();
    }

    void takeBestPrice() {
        loadPrice = lowest.price;
    }

    /** Of one of its candidates, at the price of its load. */
    double value(int candidate) {
        return problem.ownValue(candidate) + offers(candidate);
    }

    private double offers(int candidate) {
        double sum = 0;
        for (int use = options.firstUse(candidate); use < options.endOfUses(candidate); use++) {
            int option = options.optionOfUse(use);
            sum += Math.max(0, options.saving(option) - loadPrice * workload(option));
        }
        return sum;
    }

    /** What the price of the load adds to any set's sum. */
    double fixedValue() {
        return order.length == 0 ? 0 : loadPrice * limit + offers(problem.pins(station));
    }

    /** Beyond {@link #fixedValue}. */
    SetValue trueValue() {
        var occupancy = new Occupancy(problem, station);
        int start = problem.start(station);
        boolean[] held = new boolean[problem.end(station) - start];
        double fixed = fixedValue();
        return new SetValue() {
            @Override
            public double of(int[] set, int count) {
                double value = -fixed;
                for (int i = 0; i < count; i++) {
                    held[set[i] - start] = true;
                    value += problem.ownValue(set[i]) - problem.candidates().perPeriod(occupancy.add(set[i]));
                }
                value = occupancy.fits() ? value + run(held) : Double.NEGATIVE_INFINITY;
                for (int i = count - 1; i >= 0; i--) {
                    held[set[i] - start] = false;
                    occupancy.remove(set[i]);
                }
                occupancy.recount();
                return value;
            }

            @Override
            public int work() {
                return 4 + order.length / 8;
            }
        };
    }

    private double run(boolean[] held) {
        double saving = 0;
        double room = limit;
        for (int i = 0; i < order.length && room > 0; i++) {
            int c = options.candidate(order[i]);
            if (c >= problem.candidateCount() || held[c - problem.start(station)]) {
                saving += options.saving(order[i]) * Math.min(1, room / workload(order[i]));
                room -= workload(order[i]);
            }
        }
        return saving;
    }
}
