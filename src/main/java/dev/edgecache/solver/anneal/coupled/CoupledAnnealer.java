package dev.edgecache.solver.anneal.coupled;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.model.load.LoadLimits;
import dev.edgecache.model.load.SoftAssignment;
import dev.edgecache.solver.anneal.Annealer;
import dev.edgecache.solver.anneal.moves.Moves;
import dev.edgecache.solver.anneal.moves.Shortlist;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.FleetRows;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.Dice;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of a coupled problem. Gains do not add up there, so each
 * of the {@link Moves} is made in a {@link Trial}, priced, and taken back unless it passes the Metropolis test. A sweep
 * reads every option once, and then tries a few moves at each station.
 *
 * <p>Under the least-cost rule with limits, exact routing costs about a hundred times as much as a {@link
 * SoftAssignment}. It is only used for the descent, unless the problem is small or its demands are large.
 */
public final class CoupledAnnealer implements Annealer {
    private static final int MOVES_PER_VISIT = 20;
    private static final int SHORTLIST = 10;
    private static final int MOST_CANDIDATES_IF_SMALL = 400;

    /** A demand is large if it takes this share of the limit of its first option. */
    private static final double LARGE_DEMAND = 0.25;

    // The shares of the moves. In the rest the station gives a service away.
    private static final double ANY_FLIP = 0.05;
    private static final double TAKE_OVER = 0.12;
    private static final double LIKELY_FLIP = 0.38;

    /** The weight of the budget's barrier, in temperatures. */
    private static final double BARRIER = 50;

    /** Of the price of its load, the least share at which a station estimates its gains. */
    private static final double LEAST_OWN_PRICE = 0.4;

    private static final int DESCENT_PASSES = 20;
    private static final int EXACT_PASSES = 1;

    private final Problem problem;
    private final Trial trial;
    private final Shortlist shortlist;
    private final Moves moves;
    private final Dice dice;
    private final double[] heat;

    /** A small problem keeps the best state that it has passed through. */
    private @Nullable State best;

    private double bestValue = Double.NEGATIVE_INFINITY;
    private double bestViolation;

    public CoupledAnnealer(State state, IntToDoubleFunction heat, long seed) {
        problem = state.problem();
        this.heat = IntStream.range(0, problem.stationCount())
                .map(problem::networkStation)
                .mapToDouble(heat)
                .toArray();
        dice = new Dice(seed);
        boolean soft = problem.needsFlow() && !isSmall() && !hasLargeDemands();
        trial = new Trial(state, soft ? state.softAssignment() : state.exactAssignment());
        shortlist = new Shortlist(problem, SHORTLIST);
        moves = new Moves(trial, shortlist, dice);
        IntStream.range(0, problem.stationCount()).forEach(n -> trial.estimate(n, 0, shortlist));
    }

    private boolean isSmall() {
        return problem.candidateCount() <= MOST_CANDIDATES_IF_SMALL;
    }

    /** Whether most of the workload is in large demands. */
    private boolean hasLargeDemands() {
        LoadLimits limits = problem.limits();
        double largeLessSmall = 0;
        for (int d = 0; d < problem.options().demandCount(); d++) {
            double workload = limits.workload(d);
            largeLessSmall += workload
                            > LARGE_DEMAND
                                    * limits.limit(limits.sink(problem.options().start(d)))
                    ? workload
                    : -workload;
        }
        return largeLessSmall > 0;
    }

    /**
     * Each station in turn adds what fits and gains. Then it tries a few moves, which gain much. Only exact routing makes
     * all that too dear to finish past the deadline.
     */
    @Override
    public void respond(Deadline deadline) {
        boolean quick = trial.assignment() instanceof SoftAssignment || !problem.limitsLoad();
        for (int n = 0; n < problem.stationCount() && (!deadline.passed() || quick); n++) {
            prepare(n);
            for (int i = 0; i < shortlist.count(n) && !problem.isListed(n); i++) {
                int c = shortlist.candidate(n, i);
                if (!trial.isOpen(c) && trial.isWorthAdding(c)) {
                    trial.flip(c);
                    note(trial.decide(0));
                }
            }
        }
        for (int n = 0; n < problem.stationCount() && (!deadline.passed() || quick); n++) {
            visit(n, 0, 0);
        }
    }

    @Override
    public int cool(int sweeps, double from, double to, Deadline deadline) {
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double temperature = from * Math.pow(to / from, (sweep + 0.5) / sweeps);
            trial.setBarrier(BARRIER * temperature);
            for (int n = 0; n < problem.stationCount(); n++) {
                if (deadline.passed()) {
                    return sweep;
                }
                visit(n, temperature * heat[n], 0);
            }
        }
        return sweeps;
    }

    @Override
    public void descend(double leastChange, Deadline deadline) {
        trial.setBarrier(0);
        if (trial.assignment() instanceof SoftAssignment) {
            descend(EXACT_PASSES, leastChange, deadline.share(0.2));
            if (!deadline.passed()) {
                trial.routeExactly();
                descend(EXACT_PASSES, leastChange, deadline);
            }
        } else {
            descend(DESCENT_PASSES, leastChange, deadline);
        }
    }

    private void descend(int passes, double leastChange, Deadline deadline) {
        // The moves are random, so one pass that finds none says little.
        for (int pass = 0, idle = 0; pass < passes && idle < 3; pass++) {
            idle++;
            for (int n = 0; n < problem.stationCount() && !deadline.passed(); n++) {
                idle = visit(n, 0, leastChange) ? 0 : idle;
            }
        }
    }

    private void prepare(int n) {
        if (trial.assignment() instanceof SoftAssignment soft) {
            for (int i = 0; i < trial.station(n).count(); i++) {
                soft.reconsider(trial.station(n).held(i));
            }
            soft.reconsider(problem.pins(n));
            soft.adjustPrice(n);
        }
        // At its full price a full station wants nothing, though it may well gain by a change of services.
        trial.estimate(
                n,
                (LEAST_OWN_PRICE + (1 - LEAST_OWN_PRICE) * dice.uniform())
                        * Math.max(0, trial.assignment().price(n)),
                shortlist);
    }

    private boolean visit(int n, double temperature, double leastChange) {
        prepare(n);
        boolean moved = false;
        for (int i = Math.min(MOVES_PER_VISIT, 2 * (problem.end(n) - problem.start(n))); i > 0; i--) {
            moved |= note(move(n, leastChange - temperature * dice.exponential()));
        }
        return moved;
    }

    /** No estimate says which swap will gain under load or rules, so they are picked at random among near stations. */
    private boolean move(int n, double threshold) {
        double kind = dice.uniform();
        int held = trial.heldCount(n);
        if (kind >= ANY_FLIP + LIKELY_FLIP + TAKE_OVER && held > 0) {
            int give = trial.held(n, dice.below(held));
            return moves.swap(n, give, taker(give), Moves.NOTHING, threshold);
        }
        if (kind >= ANY_FLIP + TAKE_OVER && shortlist.count(n) > 0) {
            return moves.flipLikely(n, threshold);
        }
        int c = kind < ANY_FLIP || shortlist.count(n) == 0
                ? problem.start(n) + dice.below(problem.end(n) - problem.start(n))
                : shortlist.candidate(n, Math.min(dice.below(shortlist.count(n)), dice.below(shortlist.count(n))));
        int rival = kind < ANY_FLIP || trial.isOpen(c) ? Moves.NOTHING : rival(c);
        return rival == Moves.NOTHING
                ? moves.flip(c, threshold)
                : moves.swap(problem.station(rival), rival, n, Moves.NOTHING, threshold);
    }

    /** The candidate that runs a random one of this one's demands. */
    private int rival(int c) {
        DemandOptions options = problem.options();
        int uses = options.endOfUses(c) - options.firstUse(c);
        int rival = uses == 0
                ? Moves.NOTHING
                : options.candidate(
                        trial.assignment().serving(options.demandOfUse(options.firstUse(c) + dice.below(uses))));
        return rival < problem.candidateCount() && rival >= 0 && trial.isOpen(rival) ? rival : Moves.NOTHING;
    }

    /** A station under one of the candidate's rules, or else mostly a close partner. */
    private int taker(int c) {
        FleetRows fleet = problem.fleet();
        if (fleet.count() > 0 && fleet.rulesOf().size(c) > 0 && dice.below(2) == 0) {
            return problem.station(anyOf(fleet.candidates(), anyOf(fleet.rulesOf(), c)));
        }
        int[] partners = problem.partners(problem.station(c));
        return partners.length == 0 || dice.below(16) == 0
                ? dice.below(problem.stationCount())
                : partners[Math.min(dice.below(partners.length), dice.below(partners.length))];
    }

    private int anyOf(Buckets buckets, int bucket) {
        return buckets.at(buckets.start(bucket) + dice.below(buckets.size(bucket)));
    }

    private boolean note(boolean kept) {
        if (kept && isSmall() && (trial.value() > bestValue || trial.tally().violation() < bestViolation)) {
            bestViolation = trial.tally().violation();
            bestValue = trial.value();
            best = trial.result();
        }
        return kept;
    }

    @Override
    public State state() {
        return best == null ? trial.result() : best.copy();
    }
}
