package dev.edgecache.placement;

import java.util.function.IntToDoubleFunction;

/**
 * The kernel of {@code AUTO}: Metropolis moves of single stations and of pairs, on one {@link Problem} and one thread.
 * Unlike the plain chains it follows no exact distribution, since it only proposes what its {@link Rents} find likely.
 */
final class Annealer {
    private static final double TRADES_PER_CANDIDATE = 0.06;
    private static final double MOST_TRADES = 4;

    // Every this many sweeps a station renews its wishes. One with few sets needs them only for trades.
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
    private final Caches caches;
    private final Rents rents;
    private final Wishes wishes;
    private final Trades trades;
    private final Refit refit;
    private final FewSets fewSets;

    private final Dice dice;
    private final double[] heat;
    private int sweeps;

    /** {@code heat} scales the temperature, by station of the network. */
    Annealer(Problem problem, boolean[] state, IntToDoubleFunction heat, long seed) {
        this.problem = problem;
        this.heat = new double[problem.stationCount()];
        caches = new Caches(problem, state);
        dice = new Dice(seed);
        rents = new Rents(problem);
        wishes = new Wishes(caches, rents);
        trades = new Trades(caches, rents, wishes, dice);
        refit = new Refit(caches, rents, wishes);
        fewSets = new FewSets(caches);
        for (int n = 0; n < problem.stationCount(); n++) {
            this.heat[n] = heat.applyAsDouble(problem.networkStation(n));
            wishes.refresh(n, 0);
        }
    }

    Caches caches() {
        return caches;
    }

    /** Runs sweeps while the temperature falls geometrically, and says how many were finished in time. */
    int cool(int count, double from, double to, Deadline deadline) {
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
            int[] set = ListedDraw.draw(problem.listedSets(n), caches::gain, temperature, dice);
            caches.assign(n, set, set.length);
            return;
        }
        double wanted = Math.min(MOST_TRADES, TRADES_PER_CANDIDATE * (problem.end(n) - problem.start(n) - 1));
        boolean few = fewSets.covers(n);
        if (sweeps % (few ? REFRESH_OF_FEW : REFRESH) == 0) {
            wishes.refresh(n, -HOPELESS * temperature);
        }
        if (few) {
            fewSets.update(n, temperature, dice);
        } else if (!changeAlone(n, temperature)) {
            // A second try costs little beside the trades.
            changeAlone(n, temperature);
        }
        int partners = problem.partners(n).length;
        for (int trade = (int) (Math.min(partners, wanted) + dice.uniform()); trade > 0; trade--) {
            trades.attempt(n, Math.min(dice.below(partners), dice.below(partners)), temperature, 0);
        }
    }

    /** Puts in one wish or takes out one service, and makes the rest fit. */
    private boolean changeAlone(int n, double temperature) {
        int choices = wishes.count(n) + caches.heldCount(n);
        if (choices == 0) {
            return false;
        }
        int choice = dice.below(choices);
        int c = choice < wishes.count(n) ? wishes.wish(n, choice) : caches.held(n, choice - wishes.count(n));
        refit.begin(n);
        if (caches.isOpen(c)) {
            refit.drop(c);
        } else {
            refit.add(c, caches.gain(c));
            if (!refit.makeRoom(dice.uniform())) {
                return false;
            }
        }
        refit.refill(refit);
        if (refit.change() <= -temperature * dice.exponential()) {
            return false;
        }
        refit.apply();
        return true;
    }

    /** A quick first plan: each station in turn takes its best set, twice over. The first pass always finishes. */
    void respond(Deadline deadline) {
        var knapsack = new Knapsack(problem, rents);
        for (int pass = 0; pass < RESPONSE_PASSES; pass++) {
            for (int n = 0; n < problem.stationCount() && (pass == 0 || !deadline.passed()); n++) {
                takeBestSet(n, knapsack, RESPONSE_NODES, deadline);
            }
        }
    }

    private void takeBestSet(int n, Knapsack knapsack, int nodes, Deadline deadline) {
        wishes.refresh(n, 0);
        knapsack.solve(n, caches.gains(), caches::isOpen, nodes, deadline);
        caches.assign(n, knapsack.set(), knapsack.count());
    }

    /** Takes improving moves until none is left: each station's best set, and every trade. */
    void descend(double leastChange, Deadline deadline) {
        var knapsack = new Knapsack(problem, rents);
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
        double before = caches.value();
        takeBestSet(n, knapsack, DESCENT_NODES, deadline);
        for (int slot = 0; slot < problem.partners(n).length && !problem.isListed(n) && !deadline.passed(); slot++) {
            trades.attempt(n, slot, 0, leastChange);
        }
        return caches.value() > before + leastChange;
    }
}
