package dev.edgecache.benchmark.peers;

import dev.edgecache.benchmark.peers.Highs.Solution;
import dev.edgecache.benchmark.trial.Referee;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.solver.bound.LagrangianBound;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The alternatives to the planner. The first three work on the {@link Model}, and the others on the exact program. */
public enum Peer {
    GREEDY("Lazy greedy"),
    CPSAT("CP-SAT"),
    TIMEFOLD("Timefold"),
    ROUNDING("LP rounding"),
    HIGHS("HiGHS"),
    SCIP("SCIP");

    /** A solver's own tolerance, as a share of the all-cloud cost. */
    private static final double MIP_TOLERANCE = 1e-6;

    /**
     * How long the peer took from its formulation.
     *
     * @param totals those of its checked plan, or null if it found none
     * @param gap the one that it has proven, or NaN
     */
    public record Run(@Nullable Totals totals, double millis, double gap) {}

    private final String label;

    Peer(String label) {
        this.label = label;
    }

    public String label(Formulations problem) {
        return label + (usesModel() && problem.network().limitsLoad() ? ", ignoring load" : "");
    }

    public boolean canPlan(Formulations problem) {
        return !usesModel() || Model.covers(problem.network());
    }

    /** Of the given limits, those that get a run of their own. 0 stands for no limit. */
    public List<Integer> limits(List<Integer> seconds) {
        return switch (this) {
            case GREEDY -> List.of(0);
            case ROUNDING -> List.of(Collections.max(seconds));
            case CPSAT, TIMEFOLD, HIGHS, SCIP -> seconds;
        };
    }

    /** Gives the compiler time for the peers that are written in Java. */
    public void warmUp(Formulations problem, int threads) {
        if (this == GREEDY || this == TIMEFOLD) {
            run(problem, new Allowance(1, threads, 0, null));
        }
    }

    public Run run(Formulations problem, Allowance allowance) {
        return switch (this) {
            case GREEDY -> fromGreedy(problem, start -> start);
            case CPSAT -> fromGreedy(problem, start -> CpSat.solve(problem.model(), start, allowance));
            case TIMEFOLD -> fromGreedy(problem, start -> Timefold.solve(problem.model(), start, allowance));
            case ROUNDING -> round(problem, allowance);
            case HIGHS -> branchAndCut(problem, (program, start) -> Highs.solve(program, start, allowance));
            case SCIP -> branchAndCut(problem, (program, start) -> Scip.solve(program, start, allowance));
        };
    }

    private boolean usesModel() {
        return this != ROUNDING && this != HIGHS && this != SCIP;
    }

    private Run fromGreedy(Formulations problem, UnaryOperator<Plan> improve) {
        Model model = problem.model();
        long started = System.nanoTime();
        Plan plan = improve.apply(Greedy.solve(model));
        double millis = Trial.millisSince(started);
        Totals totals = problem.price(label, model.placement(plan));
        model.checkSaving(label, plan, totals);
        return new Run(totals, millis, Double.NaN);
    }

    private Run round(Formulations problem, Allowance allowance) {
        Path program = problem.program();
        long started = System.nanoTime();
        Optional<Placement> rounded =
                Highs.relax(program, allowance).flatMap(relaxed -> Rounding.best(problem.network(), relaxed.copies()));
        double millis = Trial.millisSince(started);
        return new Run(rounded.map(placement -> problem.price(label, placement)).orElse(null), millis, Double.NaN);
    }

    private Run branchAndCut(Formulations problem, BiFunction<Path, Placement, Optional<Solution>> solver) {
        Path program = problem.program();
        Placement start = problem.greedy();
        long started = System.nanoTime();
        Optional<Solution> found = solver.apply(program, start);
        double millis = Trial.millisSince(started);
        return found.map(solution -> {
                    Totals totals = price(problem, solution);
                    double savingBound = totals.allCloudCost() - Math.max(0, solution.leastCost());
                    return new Run(totals, millis, LagrangianBound.gap(totals.saving(), savingBound));
                })
                .orElse(new Run(null, millis, Double.NaN));
    }

    private Totals price(Formulations problem, Solution solution) {
        Network network = problem.network();
        var placement = new Placement(network.stations().count(), n -> Formulations.fixed(network, n));
        solution.copies().stream()
                .filter(copy -> copy.share() > 0.5 && !placement.has(copy.station(), copy.service()))
                .forEach(copy -> placement.toggle(copy.station(), copy.service()));
        Totals totals = problem.price(label, placement);
        // The evaluator may route a placement better than a stopped search had, but never worse.
        double claimed = totals.allCloudCost() - solution.cost();
        Referee.checkClaim(label, Math.max(claimed, totals.saving()), totals, MIP_TOLERANCE * totals.allCloudCost());
        return totals;
    }
}
