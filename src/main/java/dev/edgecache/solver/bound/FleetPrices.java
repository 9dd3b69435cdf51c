package dev.edgecache.solver.bound;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.knapsack.BestSets;
import dev.edgecache.solver.problem.FleetRows;
import dev.edgecache.solver.problem.FleetTally;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The bound's prices on the fleet's rules: one on each rule's least and most copies, and one on the budget. */
final class FleetPrices {
    private final Problem problem;
    private final FleetRows rows;
    private final int budgetRow;

    /** Rule r has the rows 2r, "at most max", and 2r + 1, "at most -min" of the copies counted negatively. */
    private final RowPrices prices;

    /** The bound holds over the plans that miss at most this many copies of best-effort rules. */
    private int mayMiss;

    FleetPrices(Problem problem) {
        this.problem = problem;
        rows = problem.fleet();
        budgetRow = 2 * rows.count();
        prices = new RowPrices(budgetRow + 1);
        if (rows.isEmpty()) {
            return;
        }
        DemandOptions options = problem.options();
        double[] most = IntStream.range(0, problem.candidateCount())
                .mapToDouble(c -> Math.abs(problem.ownValue(c))
                        + IntStream.range(options.firstUse(c), options.endOfUses(c))
                                .mapToDouble(use -> Math.abs(options.saving(options.optionOfUse(use))))
                                .sum())
                .toArray();
        double mean = Arrays.stream(most).average().orElse(0);
        for (int rule = 0; rule < rows.count(); rule++) {
            double high = Math.max(
                    mean,
                    Arrays.stream(rows.candidates().toArray(rule))
                            .mapToDouble(c -> most[c])
                            .average()
                            .orElse(0));
            if (rows.max(rule) < rows.candidates().size(rule)) {
                prices.define(2 * rule, rows.max(rule), Math.max(1, rows.max(rule)), high);
            }
            if (rows.min(rule) > 0) {
                prices.define(2 * rule + 1, -rows.min(rule), rows.min(rule), high);
            }
        }
        if (rows.hasBudget()) {
            double meanOutlay =
                    new FleetTally(problem.stateOf(problem.candidates().leastPlacement())).meanOutlay();
            prices.define(
                    budgetRow,
                    rows.budget(),
                    meanOutlay > Double.MIN_NORMAL ? Math.max(rows.budget(), meanOutlay) : 0,
                    mean / meanOutlay);
        }
    }

    void allowMissing(double copies) {
        mayMiss = (int) Math.min(copies, rows.mostMissing());
    }

    /** By rule, the copies that a plan would best miss at the present prices: the dearest. */
    private int[] missed() {
        int[] missed = new int[rows.count()];
        if (mayMiss > 0) {
            int[] rules =
                    IntStream.range(0, missed.length).filter(rows::isBestEffort).toArray();
            KeySort.sortDescending(
                    Arrays.stream(rules)
                            .mapToDouble(rule -> prices.price(2 * rule + 1))
                            .toArray(),
                    rules,
                    0,
                    rules.length);
            int left = mayMiss;
            for (int rule : rules) {
                missed[rule] = Math.min(left, rows.min(rule));
                left -= missed[rule];
            }
        }
        return missed;
    }

    RowPrices prices() {
        return prices;
    }

    double outlayPrice() {
        return prices.price(budgetRow);
    }

    /** What the rules charge the candidate, without its shared layers. */
    double charge(int candidate) {
        if (rows.isEmpty()) {
            return 0;
        }
        double charge = outlayPrice() * rows.outlay(candidate);
        for (int i = rows.rulesOf().start(candidate); i < rows.rulesOf().end(candidate); i++) {
            int rule = rows.rulesOf().at(i);
            charge += prices.price(2 * rule) - prices.price(2 * rule + 1);
        }
        return charge;
    }

    double total() {
        int[] missed = missed();
        double total = prices.worth(budgetRow);
        for (int rule = 0; rule < missed.length; rule++) {
            total += prices.worth(2 * rule) + prices.worth(2 * rule + 1) + missed[rule] * prices.price(2 * rule + 1);
        }
        return total;
    }

    /** Gives its part of the squared slope. */
    double step(BestSets knapsacks, double size) {
        State state = knapsacks.state();
        double outlay = 0;
        for (int c = 0; c < problem.candidateCount() && rows.hasBudget(); c++) {
            outlay += state.isOpen(c) ? rows.outlay(c) + knapsacks.layerOutlay(c) : 0;
        }
        double squaredSlope = prices.step(budgetRow, outlay, size);
        int[] missed = missed();
        for (int rule = 0; rule < rows.count(); rule++) {
            int copies = 0;
            for (int i = rows.candidates().start(rule); i < rows.candidates().end(rule); i++) {
                copies += state.isOpen(rows.candidates().at(i)) ? 1 : 0;
            }
            squaredSlope +=
                    prices.step(2 * rule, copies, size) + prices.step(2 * rule + 1, -copies - missed[rule], size);
        }
        return squaredSlope;
    }
}
