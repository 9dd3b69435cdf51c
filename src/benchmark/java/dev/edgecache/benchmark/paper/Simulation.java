package dev.edgecache.benchmark.paper;

import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Coalition;
import dev.edgecache.planning.Payment;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Stability;
import dev.edgecache.planning.Trace;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.samples.PaperSample;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One network of the paper's kind, planned by every strategy, and by the plain chains. */
final class Simulation {
    static final double PAPER_TEMPERATURE = 10;
    static final List<Double> TEMPERATURES = List.of(1.0, 3.0, PAPER_TEMPERATURE, 30.0, 100.0, 300.0, 1000.0);
    static final int SWEEPS = 500;

    private final Scenario scenario;
    private final Map<Strategy, Result> plans = new EnumMap<>(Strategy.class);
    private final List<Chain> chromatic;
    private final Chain sequential;

    Simulation(Planner planner, long seed) {
        scenario = PaperSample.generate(seed, Association.BEST_CHANNEL);
        var options = new Options(seed, null, null, null, Method.AUTO, null, true, null);
        for (Strategy strategy : Strategy.values()) {
            plans.put(
                    strategy,
                    Trial.run(planner, PlanRequest.of(scenario, strategy, options))
                            .result());
        }
        chromatic = TEMPERATURES.stream()
                .map(temperature -> chain(planner, seed, Method.CPGS, temperature))
                .toList();
        sequential = chain(planner, seed, Method.SEQUENTIAL_GIBBS, PAPER_TEMPERATURE);
    }

    private Chain chain(Planner planner, long seed, Method method, double temperature) {
        var options = new Options(seed, null, SWEEPS, null, method, temperature, true, null);
        return new Chain(
                Trial.run(planner, PlanRequest.of(scenario, Strategy.COOPERATIVE, options))
                        .result(),
                plan(Strategy.COOPERATIVE));
    }

    Result plan(Strategy strategy) {
        return Objects.requireNonNull(plans.get(strategy));
    }

    Chain chromatic(double temperature) {
        return chromatic.get(TEMPERATURES.indexOf(temperature));
    }

    Chain sequential() {
        return sequential;
    }

    double utility(Strategy strategy) {
        return plan(strategy).totals().utility();
    }

    double baselineUtility() {
        return utility(Strategy.NON_COLLABORATIVE);
    }

    double gain(Strategy strategy) {
        return utility(strategy) - baselineUtility();
    }

    /** The paper's measure: the gain as a share of the baseline's utility. */
    double improvement(Strategy strategy) {
        return gain(strategy) / baselineUtility();
    }

    /** What {@code COOPERATIVE}'s improvement would be, were every task worth this much more. No placement would change. */
    double improvementWithBenefit(double more) {
        double tasks = scenario.users().stream()
                .flatMap(user -> user.demand().values().stream())
                .mapToDouble(Double::doubleValue)
                .sum();
        return gain(Strategy.COOPERATIVE) / (baselineUtility() + more * tasks);
    }

    double shareOfGain(Strategy strategy) {
        return gain(strategy) / gain(Strategy.COOPERATIVE);
    }

    double edgeShare(Strategy strategy) {
        Totals totals = plan(strategy).totals();
        return totals.edgeWorkload() / (totals.edgeWorkload() + totals.cloudWorkload());
    }

    /** Owners that end below their utility alone. */
    long losers(Strategy strategy) {
        List<Payment> alone = plan(Strategy.NON_COLLABORATIVE).payments();
        List<Payment> payments = plan(strategy).payments();
        return IntStream.range(0, alone.size())
                .filter(owner ->
                        payments.get(owner).finalUtility() < alone.get(owner).finalUtility() - epsilon())
                .count();
    }

    List<Coalition> coalitions(Strategy strategy) {
        return Objects.requireNonNull(plan(strategy).coalitions());
    }

    int largestCoalition(Strategy strategy) {
        return coalitions(strategy).stream()
                .mapToInt(coalition -> coalition.members().size())
                .max()
                .orElseThrow();
    }

    Stability stability(Strategy strategy) {
        return Objects.requireNonNull(plan(strategy).stability());
    }

    /** The network's utility at the start, and after each merge or split. */
    List<Double> course(Strategy strategy) {
        List<Trace.TraceMove> moves = Objects.requireNonNull(
                Objects.requireNonNull(plan(strategy).trace()).moves());
        return Stream.concat(Stream.of(baselineUtility()), moves.stream().map(Trace.TraceMove::utility))
                .toList();
    }

    boolean paymentsClear(Strategy strategy) {
        return plan(strategy).payments().stream()
                .collect(Collectors.groupingBy(
                        payment -> Objects.requireNonNull(payment.coalition()),
                        Collectors.summingDouble(Payment::receives)))
                .values()
                .stream()
                .allMatch(sum -> Math.abs(sum) <= epsilon());
    }

    /** A difference below this is rounding. */
    double epsilon() {
        Totals totals = plan(Strategy.COOPERATIVE).totals();
        return 1e-9 * (totals.benefit() + totals.allCloudCost());
    }
}
