package dev.edgecache.solver.anneal.coupled;

import dev.edgecache.model.load.LoadLimits;
import dev.edgecache.model.load.SoftAssignment;
import dev.edgecache.solver.anneal.Annealer;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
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
 * SoftAssignment}. It is used throughout where the problem is small or its demands are large beside the limits, and
 * otherwise only for the descent.
 */
public final class CoupledAnnealer implements Annealer {
    private static final int MOVES_PER_VISIT = 20;
    private static final int MOST_CANDIDATES_ROUTED_EXACTLY = 400;

    /** A demand is large if it takes this share of its station's limit. */
    private static final double LARGE_DEMAND = 0.25;

    /** The weight of the budget's barrier, in temperatures. */
    private static final double BARRIER = 20;

    /** Of the price of its load, the least share at which a station estimates its gains. */
    private static final double LEAST_OWN_PRICE = 0.4;

    private static final int DESCENT_PASSES = 20;
    private static final int EXACT_PASSES = 1;

    private final Problem problem;
    private final Trial trial;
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
        boolean soft = problem.limitsLoad() && problem.leastCost() && !isSmall() && !hasLargeDemands();
        trial = new Trial(state, soft ? state.softAssignment() : state.exactAssignment());
        moves = new Moves(trial, dice);
        IntStream.range(0, problem.stationCount()).forEach(n -> moves.refresh(n, 0));
    }

    private boolean isSmall() {
        return problem.candidateCount() <= MOST_CANDIDATES_ROUTED_EXACTLY;
    }

    /** Whether most of the workload is in demands that are large at their first option. */
    private boolean hasLargeDemands() {
        LoadLimits limits = problem.limits();
        return IntStream.range(0, problem.options().demandCount())
                        .mapToDouble(d -> limits.workload(d)
                                        > LARGE_DEMAND
                                                * limits.limit(limits.sink(
                                                        problem.options().start(d)))
                                ? limits.workload(d)
                                : -limits.workload(d))
                        .sum()
                > 0;
    }

    /** Each station in turn adds what fits and gains.  Then it tries a few moves, which gain much. Only exact routing makes those too dear to finish past the deadline. */
    @Override
    public void respond(Deadline deadline) {
        for (int n = 0; n < problem.stationCount(); n++) {
            prepare(n);
            for (int i = 0; i < moves.shortlisted(n) && !problem.isListed(n); i++) {
                if (moves.addIfFitting(n, i)) {
                    decide(0);
                }
            }
        }
        boolean quick = trial.assignment() instanceof SoftAssignment || !problem.limitsLoad();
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
        moves.refresh(
                n,
                (LEAST_OWN_PRICE + (1 - LEAST_OWN_PRICE) * dice.uniform())
                        * Math.max(0, trial.assignment().price(n)));
    }

    private boolean visit(int n, double temperature, double leastChange) {
        prepare(n);
        boolean moved = false;
        for (int i = Math.min(MOVES_PER_VISIT, 2 * (problem.end(n) - problem.start(n))); i > 0; i--) {
            if (moves.propose(n)) {
                moved |= decide(leastChange - temperature * dice.exponential());
            } else {
                trial.cancel();
            }
        }
        return moved;
    }

    private boolean decide(double threshold) {
        boolean kept = trial.decide(threshold);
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
