package dev.edgecache.benchmark.peers;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** Simulated annealing in Timefold Solver, with an incremental score and moves written for this problem. */
final class Timefold {
    private static final int SPARE_SLOTS = 2;
    private static final double HOTTEST = 0.15;
    /** A short run cannot repair what heat undoes, so the start is this times the root of the seconds per station. */
    private static final double WARMING = 0.4;

    private Timefold() {}

    static Plan solve(Model model, Plan start, Allowance allowance) {
        if (model.demandCount() == 0) {
            return start;
        }
        var slots =
                new Slots(model, IntStream.range(0, model.services()).boxed().toList());
        for (int n = 0; n < model.stations(); n++) {
            for (int k : start.services(n)) {
                slots.all.add(new Slot(n, slots.services.get(k)));
            }
            for (int i = 0; i < SPARE_SLOTS; i++) {
                slots.all.add(new Slot(n, null));
            }
        }
        SolverConfig config = config(allowance, temperature(model, start, allowance));
        var best = new Plan(model);
        for (Slot slot : SolverFactory.<Slots>create(config).buildSolver().solve(slots).all) {
            // A service that nobody can use at its station only costs its fetch, and is left out.
            if (slot.service != null && model.uses(slot.station, slot.service).length > 0) {
                best.flip(slot.station, slot.service);
            }
        }
        return best;
    }

    private static long temperature(Model model, Plan start, Allowance allowance) {
        double meanGain = IntStream.range(0, model.stations())
                .boxed()
                .flatMapToLong(n -> Arrays.stream(start.services(n)).mapToLong(k -> Math.abs(start.gain(n, k))))
                .average()
                .orElse(0);
        double share = Objects.requireNonNullElse(
                allowance.temperature(),
                Math.min(HOTTEST, WARMING * Math.sqrt((double) allowance.seconds() / model.stations())));
        return Math.max(1, Math.round(share * meanGain));
    }

    private static SolverConfig config(Allowance allowance, long temperature) {
        return new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withRandomSeed((long) allowance.seed())
                .withSolutionClass(Slots.class)
                .withEntityClasses(Slot.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(SlotScore.class))
                .withPhases(new LocalSearchPhaseConfig()
                        .withMoveSelectorConfig(
                                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(SlotMoves.class))
                        .withAcceptorConfig(new LocalSearchAcceptorConfig()
                                .withSimulatedAnnealingStartingTemperature("0hard/" + temperature + "soft"))
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)))
                .withTerminationSpentLimit(Duration.ofSeconds(allowance.seconds()));
    }
}
