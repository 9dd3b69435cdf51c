package dev.edgecache.solver.search;

import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.FleetRows;
import dev.edgecache.solver.problem.FleetTally;
import dev.edgecache.solver.problem.Ledger;
import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Dice;
import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Looks for a state that meets the fleet's rules, whatever it costs, by the method of multipliers (Hestenes, 1969). A
 * rule weighs its price times the copies by which it is off, plus half their square. Each station in turn takes the set
 * that weighs least, and after each pass the prices follow the counts. They come to reflect the room that each service
 * takes, which finds tight packings, where no single copy can be added or moved. Where no room at all is spare they get there
 * too slowly, so a second search starts from high prices by size, at which every station fills itself to the brim.
 */
final class RuleRepair {
    private static final double STEP = 0.3;
    private static final double NOISE = 0.04;

    /** The worth of a copy that no rule needs yet. It lets another station give one up. */
    private static final double SPARE = 0.01;

    // Under a low ceiling on their prices all missed copies weigh alike, so the fewest are missed. A packing needs a
    // high one.
    private static final double FIRST_CEILING = 1;
    private static final double CEILING_GROWTH = 1.02;

    private static final int NODES = 300;

    // In the second search: the price of a copy that takes a station's whole room, and the nodes to find a set that
    // does.
    private static final double PRICE_OF_ROOM = 200;
    private static final int PACKING_NODES = 2_000;

    private static final int IDLE_PASSES_PAST_DEADLINE = 5;

    private final Problem problem;
    private final FleetRows rows;
    private final State state;
    private final FleetTally tally;
    private final Ledger ledger;
    private final Dice dice;
    private final double[] minPrice;
    private final double[] maxPrice;
    private double budgetPrice;
    private double ceiling = FIRST_CEILING;

    // Of the station that is choosing: by candidate, and its candidates that are worth something, best first.
    private final double[] worth;
    private int[] wanted = new int[0];
    private int[] bestSet = new int[0];
    private double bestWorth;
    private int mostNodes = NODES;
    private int nodes;

    private RuleRepair(State start, long seed) {
        problem = start.problem();
        rows = problem.fleet();
        ledger = new Ledger(start);
        state = ledger.state();
        tally = ledger.tally();
        dice = new Dice(seed);
        minPrice = new double[rows.count()];
        maxPrice = new double[rows.count()];
        worth = new double[problem.candidateCount()];
    }

    /** The nearest state that it finds, with as much of {@code start} as fits. It gives up after so many passes in vain. */
    static State run(State start, long idlePasses, long seed, Deadline deadline) {
        State nearest = new RuleRepair(start, seed).search(idlePasses, deadline);
        if (nearest.violation() > 0 && !deadline.passed()) {
            nearest = new RuleRepair(nearest, seed).pricingRoom().search(idlePasses, deadline);
        }
        return new RuleRepair(nearest, seed).returnTowards(start);
    }

    private RuleRepair pricingRoom() {
        mostNodes = PACKING_NODES;
        ceiling = Double.POSITIVE_INFINITY;
        for (int r = 0; r < problem.sizes().dimensions(); r++) {
            int dimension = r;
            double meanRoom = IntStream.range(0, problem.stationCount())
                    .mapToDouble(n -> problem.sizes().room(n, dimension))
                    .average()
                    .orElse(1);
            for (int rule = 0; rule < rows.count(); rule++) {
                minPrice[rule] += PRICE_OF_ROOM
                        / meanRoom
                        * Arrays.stream(rows.candidates().toArray(rule))
                                .mapToDouble(c -> problem.sizes().size(c, dimension))
                                .average()
                                .orElse(0);
            }
        }
        return this;
    }

    private State search(long idlePasses, Deadline deadline) {
        State nearest = state.copy();
        double least = tally.violation();
        var changed = new BitSet();
        int[] order = IntStream.range(0, problem.stationCount()).toArray();
        for (long idle = 0; least > 0 && idle < (deadline.passed() ? IDLE_PASSES_PAST_DEADLINE : idlePasses); idle++) {
            dice.shuffle(order, order.length);
            for (int i = 0; i < order.length && least > 0; i++) {
                choose(order[i]);
                changed.set(order[i]);
                if (tally.violation() < least) {
                    least = tally.violation();
                    changed.stream().forEach(n -> nearest.copyFrom(state, n, n + 1));
                    changed.clear();
                    idle = 0;
                }
            }
            movePrices();
        }
        return nearest;
    }

    private void movePrices() {
        ceiling *= CEILING_GROWTH;
        for (int rule = 0; rule < rows.count(); rule++) {
            double price = Math.max(0, minPrice[rule] + STEP * (rows.min(rule) - tally.copies(rule)));
            minPrice[rule] = rows.isBestEffort(rule) ? Math.min(ceiling, price) : price;
            maxPrice[rule] = Math.max(0, maxPrice[rule] + STEP * (tally.copies(rule) - rows.max(rule)));
        }
        if (rows.hasBudget()) {
            tally.setOutlay(new FleetTally(state).outlay());
            // Even the least excess must move the price.
            budgetPrice = Math.max(0, budgetPrice + STEP * (excess(0) > 0 ? Math.max(STEP, excess(0)) : excess(0)));
        }
    }

    /** With this much more outlay, in the outlays of a mean copy. */
    private double excess(double outlay) {
        return (tally.outlay() + outlay - rows.budget()) / tally.meanOutlay();
    }

    private void choose(int n) {
        Occupancy station = ledger.station(n);
        while (station.count() > 0) {
            ledger.flip(station.held(station.count() - 1));
        }
        station.recount();
        for (int c = problem.start(n); c < problem.end(n); c++) {
            worth[c] = worth(c);
        }
        bestWorth = Double.NEGATIVE_INFINITY;
        if (problem.isListed(n)) {
            for (int[] set : problem.listedSets(n)) {
                double outlay = Arrays.stream(set)
                        .mapToDouble(c -> rows.outlay(c) + station.add(c))
                        .sum();
                offer(station, Arrays.stream(set).mapToDouble(c -> worth[c]).sum() - charge(outlay));
                Arrays.stream(set).forEach(station::remove);
            }
        } else {
            wanted = IntStream.range(problem.start(n), problem.end(n))
                    .filter(c -> worth[c] > 0)
                    .toArray();
            KeySort.sortDescending(
                    Arrays.stream(wanted).mapToDouble(c -> worth[c]).toArray(), wanted, 0, wanted.length);
            nodes = mostNodes + wanted.length;
            extend(
                    station,
                    0,
                    0,
                    Arrays.stream(wanted).mapToDouble(c -> worth[c]).sum(),
                    0);
        }
        Arrays.stream(bestSet).forEach(ledger::flip);
    }

    private double worth(int c) {
        double sum = 0;
        for (int i = rows.rulesOf().start(c); i < rows.rulesOf().end(c); i++) {
            int rule = rows.rulesOf().at(i);
            if (rows.min(rule) > 0) {
                double lack = rows.min(rule) - tally.copies(rule) - 0.5;
                double noise = NOISE * (dice.exponential() - 1);
                sum += Math.max(SPARE * dice.uniform(), minPrice[rule] + lack + noise);
            }
            sum -= Math.max(0, maxPrice[rule] + tally.copies(rule) + 0.5 - rows.max(rule));
        }
        return sum;
    }

    /** What this much more outlay weighs.  */
    private double charge(double outlay) {
        if (!rows.hasBudget()) {
            return 0;
        }
        double before = Math.max(0, budgetPrice + excess(0));
        double after = Math.max(0, budgetPrice + excess(outlay));
        return (after - before) * (after + before) / 2;
    }

    /** A knapsack, depth first. {@code rest} is the worth of all that is wanted from {@code from} on. */
    private void extend(Occupancy station, int from, double sum, double rest, double outlay) {
        offer(station, sum - charge(outlay));
        for (int i = from; i < wanted.length && sum + rest > bestWorth && nodes-- > 0; i++) {
            int c = wanted[i];
            rest -= worth[c];
            double more = rows.outlay(c) + station.add(c);
            if (station.fits()) {
                extend(station, i + 1, sum + worth[c], rest, outlay + more);
            }
            station.remove(c);
        }
    }

    private void offer(Occupancy station, double setWorth) {
        if (setWorth > bestWorth) {
            bestWorth = setWorth;
            bestSet = new int[station.count()];
            Arrays.setAll(bestSet, station::held);
        }
    }

    /** Drops the copies that it added, and then brings back those that it dropped, as far as the rules allow. */
    private State returnTowards(State start) {
        for (boolean adding : new boolean[] {false, true}) {
            for (int c = 0; c < problem.candidateCount(); c++) {
                if (start.isOpen(c) == adding && state.isOpen(c) != adding && !problem.isListed(problem.station(c))) {
                    ledger.flipIfAllowed(c);
                }
            }
        }
        return state;
    }
}
