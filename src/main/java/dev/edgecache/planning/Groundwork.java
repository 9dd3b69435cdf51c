package dev.edgecache.planning;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.planning.stages.OwnersAlone;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.search.Baseline;
import dev.edgecache.solver.search.BaselineSearch;
import dev.edgecache.support.Parallel;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What every strategy starts from.
 *
 * @param alone the baseline, priced
 * @param effort ends early enough to leave time for writing the answer
 */
record Groundwork(
        Subproblems problems,
        Supplier<Survey> survey,
        Baseline baseline,
        boolean baselineWasCutShort,
        Supplier<Outcome> alone,
        Effort effort) {
    private static final double BASELINE_SHARE = 0.3;

    /** Tidying, pricing and writing the answer take about this share of the time that compiling took. */
    private static final double FINISHING_SHARE = 0.5;

    /** The answer and its baseline are then each compiled once more, to be routed. */
    private static final double FINISHING_SHARE_UNDER_LIMITS = 1.5;

    /** Compiles the network, and solves its baseline. */
    static Groundwork solve(PlanRequest request, UnaryOperator<Network> steer, Clock clock, Parallel parallel) {
        clock.report("COMPILING", 0, null);
        long started = clock.elapsedNanos();
        Network network = steer.apply(new Network(request.scenario(), parallel));
        var problems = new Subproblems(network, parallel);
        long finishingNanos = (long) ((network.limitsLoad() ? FINISHING_SHARE_UNDER_LIMITS : FINISHING_SHARE)
                * (clock.elapsedNanos() - started));

        clock.report("BASELINE", 0, null);
        Options options = request.options();
        boolean onlyBaseline = request.strategy() == Strategy.NON_COLLABORATIVE;
        // It is made beside the baseline, unless the owners' own problem comes first and both would take heap.
        if (request.strategy() == Strategy.COOPERATIVE
                && (network.owners().count() == 1 || !OwnersAlone.differs(network))) {
            var unused = problems.together(new Effort(options, clock.deadline()).view());
        }
        Supplier<Survey> survey = parallel.later(() -> Survey.of(request, network.billed()));
        long nodes = onlyBaseline && options.timeLimitMs() != null ? Long.MAX_VALUE / 2 : Baseline.DEFAULT_NODES;
        Deadline baselineEnd = clock.deadline().share(onlyBaseline ? 1 : BASELINE_SHARE);
        Baseline baseline = BaselineSearch.run(problems, parallel, nodes, baselineEnd);

        Supplier<Outcome> alone = parallel.later(
                () -> new Outcome(network, problems.candidates().placement(baseline.placement()), Grouping.EACH_ALONE));
        var effort = new Effort(options, clock.deadline().earlierBy(finishingNanos));
        return new Groundwork(problems, survey, baseline, baselineEnd.passed(), alone, effort);
    }
}
