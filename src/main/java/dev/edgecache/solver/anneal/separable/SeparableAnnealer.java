package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.anneal.Annealer;
import dev.edgecache.solver.anneal.moves.Moves;
import dev.edgecache.solver.anneal.moves.Shortlist;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.gibbs.BoltzmannDraw;
import dev.edgecache.solver.knapsack.CapacityPrices;
import dev.edgecache.solver.knapsack.Knapsack;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Dice;
import java.util.function.IntToDoubleFunction;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of one {@link Problem} on one thread, with {@link Moves}
 * that are priced in a {@link GainDraft}. A sweep takes time linear in the candidates, plus the options of
 * those that change. It follows no exact distribution, since it only proposes what its {@link Shortlist} finds likely.
 */
public final class SeparableAnnealer implements Annealer {
    private static final double SWAPS_PER_CANDIDATE = 0.06;
    private static final double MOST_SWAPS = 4;
    private static final int SHORTLIST = 8;
    private static final double PRICE_RATE = 0.1;

    // Every this many sweeps a station renews its shortlist. One with few sets needs it only for swaps.
    private static final int REFRESH = 2;
    private static final int REFRESH_OF_FEW = 16;

    private static final int RESPONSE_PASSES = 2;
    private static final int DESCENT_PASSES = 20;
    private static final int RESPONSE_NODES = 50;
    private static final int DESCENT_NODES = 2_000;
    /** A service that loses more than this many temperatures is not proposed. */
    private static final double HOPELESS = 8;

    private static final int CANDIDATES_PER_CLOCK_READ = 1_024;

    private final Problem problem;
    private final GainTracker tracker;
    private final CapacityPrices prices;
    private final Shortlist shortlist;
    private final SwapOffers swaps;
    private final Moves moves;
    private final EnumeratedSets enumerated;

    private final Dice dice;
    private final double[] heat;
    private int sweeps;

    /** {@code heat} scales the temperature, by station of the network. */
    public SeparableAnnealer(State state, IntToDoubleFunction heat, long seed) {
        problem = state.problem();
        this.heat = new double[problem.stationCount()];
        tracker = new GainTracker(state);
        dice = new Dice(seed);
        prices = new CapacityPrices(problem);
        shortlist = new Shortlist(problem, SHORTLIST);
        var swapGains = new SwapGains(tracker);
        moves = new Moves(new GainDraft(tracker, prices, swapGains), shortlist, dice);
        swaps = new SwapOffers(tracker, prices, swapGains, moves, dice);
        enumerated = new EnumeratedSets(tracker);
        for (int n = 0; n < problem.stationCount(); n++) {
            this.heat[n] = heat.applyAsDouble(problem.networkStation(n));
            refresh(n, 0);
        }
    }

    GainTracker tracker() {
        return tracker;
    }

    @Override
    public State state() {
        return tracker.state();
    }

    @Override
    public int cool(int count, double from, double to, Deadline deadline) {
        for (int sweep = 0; sweep < count; sweep++) {
            double temperature = from * Math.pow(to / from, (sweep + 0.5) / count);
            sweeps++;
            for (int n = 0; n < problem.stationCount(); n++) {
                boolean due = n == 0
                        || problem.start(n) / CANDIDATES_PER_CLOCK_READ != problem.end(n) / CANDIDATES_PER_CLOCK_READ;
                if (due && deadline.passed()) {
                    return sweep;
                }
                update(n, temperature * heat[n]);
            }
        }
        return count;
    }

    private void update(int n, double temperature) {
        if (problem.isListed(n)) {
            int[] set = BoltzmannDraw.ofSets(problem.listedSets(n), tracker::gain, temperature, dice);
            tracker.assign(n, set, set.length);
            return;
        }
        double wanted = Math.min(MOST_SWAPS, SWAPS_PER_CANDIDATE * (problem.end(n) - problem.start(n) - 1));
        boolean few = enumerated.covers(n);
        if (sweeps % (few ? REFRESH_OF_FEW : REFRESH) == 0) {
            refresh(n, -HOPELESS * temperature);
        }
        if (few) {
            enumerated.update(n, temperature, dice);
        } else if (!moves.flipLikely(n, -temperature * dice.exponential())) {
            // A second try costs little beside the swaps.
            moves.flipLikely(n, -temperature * dice.exponential());
        }
        int partners = problem.partners(n).length;
        for (int swap = (int) (Math.min(partners, wanted) + dice.uniform()); swap > 0; swap--) {
            swaps.attempt(n, problem.partners(n)[Math.min(dice.below(partners), dice.below(partners))], temperature, 0);
        }
    }

    /** Moves the station's prices a step, and shortlists what gains more than {@code leastGain} and most beyond its weight. */
    private void refresh(int n, double leastGain) {
        prices.adjust(n, tracker.gains(), PRICE_RATE);
        shortlist.clear(n);
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            double surplus = tracker.gain(c) - prices.weight(c);
            if (surplus > shortlist.cutOff() && tracker.gain(c) > leastGain && !tracker.isOpen(c)) {
                shortlist.offer(n, c, surplus);
            }
        }
    }

    /** Each station in turn takes its best set, twice over. */
    @Override
    public void respond(Deadline deadline) {
        var knapsack = new Knapsack(problem, prices);
        for (int pass = 0; pass < RESPONSE_PASSES; pass++) {
            for (int n = 0; n < problem.stationCount() && (pass == 0 || !deadline.passed()); n++) {
                takeBestSet(n, knapsack, RESPONSE_NODES, deadline);
            }
        }
    }

    private void takeBestSet(int n, Knapsack knapsack, int nodes, Deadline deadline) {
        refresh(n, 0);
        knapsack.solve(n, tracker.gains(), tracker::isOpen, nodes, deadline);
        tracker.assign(n, knapsack.set(), knapsack.count());
    }

    /** Tries each station's best set, and every swap. */
    @Override
    public void descend(double leastChange, Deadline deadline) {
        var knapsack = new Knapsack(problem, prices);
        boolean[] settled = new boolean[problem.stationCount()];
        boolean moved = true;
        for (int pass = 0; moved && pass < DESCENT_PASSES; pass++) {
            moved = false;
            for (int n = 0; n < problem.stationCount() && !deadline.passed(); n++) {
                if (!settled[n]) {
                    settled[n] = !improve(n, knapsack, leastChange, deadline);
                    for (int i = 0; !settled[n] && i < problem.partners(n).length; i++) {
                        settled[problem.partners(n)[i]] = false;
                    }
                    moved |= !settled[n];
                }
            }
        }
    }

    private boolean improve(int n, Knapsack knapsack, double leastChange, Deadline deadline) {
        double before = tracker.value();
        takeBestSet(n, knapsack, DESCENT_NODES, deadline);
        for (int slot = 0; slot < problem.partners(n).length && !problem.isListed(n) && !deadline.passed(); slot++) {
            swaps.attempt(n, problem.partners(n)[slot], 0, leastChange);
        }
        return tracker.value() > before + leastChange;
    }
}
