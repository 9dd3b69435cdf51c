package dev.edgecache.benchmark.paper;

import dev.edgecache.benchmark.trial.Spread;
import dev.edgecache.scenario.Strategy;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The simulations of many seeds. */
record Study(List<Simulation> simulations) {
    /** From the least cooperation to the most. */
    static final List<Strategy> STRATEGIES = List.of(
            Strategy.NON_COLLABORATIVE,
            Strategy.COALITION_PLAIN,
            Strategy.COALITION_INCENTIVIZED,
            Strategy.COALITION_CORE,
            Strategy.COOPERATIVE);

    static final List<Strategy> MERGING = List.of(Strategy.COALITION_PLAIN, Strategy.COALITION_INCENTIVIZED);

    static String label(Strategy strategy) {
        return switch (strategy) {
            case NON_COLLABORATIVE -> "Alone";
            case COALITION_PLAIN -> "Plain";
            case COALITION_INCENTIVIZED -> "Incentivized";
            case COALITION_CORE -> "Core";
            case COOPERATIVE -> "Cooperative";
        };
    }

    Spread spread(ToDoubleFunction<Simulation> figure) {
        return Spread.of(simulations, figure);
    }

    double mean(ToDoubleFunction<Simulation> figure) {
        return spread(figure).mean();
    }

    double share(Predicate<Simulation> fact) {
        return mean(simulation -> fact.test(simulation) ? 1 : 0);
    }

    String count(Predicate<Simulation> fact) {
        return simulations.stream().filter(fact).count() + " of " + simulations.size();
    }
}
