package dev.edgecache.planning;

import dev.edgecache.model.FleetUse;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.planning.stages.OwnersAlone;
import dev.edgecache.planning.stages.Tidying;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warning;
import dev.edgecache.solver.anneal.coupled.Polish;
import dev.edgecache.solver.bound.LagrangianBound;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.budget.Ending;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.coalition.Agreement;
import dev.edgecache.solver.coalition.Negotiation;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Recording;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.solver.search.Baseline;
import dev.edgecache.solver.search.Found;
import dev.edgecache.solver.search.NetworkSearch;
import dev.edgecache.solver.search.StoppingRule;
import dev.edgecache.support.Parallel;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The making of one plan: its strategy's search, and the answer priced from scratch. */
final class Planning {

    private final PlanRequest request;
    private final Options options;
    private final Parallel parallel;
    private final Clock clock;
    private final Network network;
    private final Supplier<Survey> survey;
    private final Subproblems problems;
    private final Baseline baseline;
    private final Supplier<Outcome> alone;
    private final boolean baselineWasCutShort;
    private final Effort effort;

    private Planning(PlanRequest request, Groundwork groundwork, Clock clock, Parallel parallel) {
        this.request = request;
        this.clock = clock;
        this.parallel = parallel;
        options = request.options();
        problems = groundwork.problems();
        network = problems.candidates().network();
        survey = groundwork.survey();
        baseline = groundwork.baseline();
        alone = groundwork.alone();
        baselineWasCutShort = groundwork.baselineWasCutShort();
        effort = groundwork.effort();
    }

    static Result plan(PlanRequest request, UnaryOperator<Network> steer, Supervision supervision, Parallel parallel) {
        var clock = new Clock(request.options(), supervision);
        return new Planning(request, Groundwork.solve(request, steer, clock, parallel), clock, parallel).runStrategy();
    }

    private Result runStrategy() {
        if (request.strategy().formsCoalitions()) {
            Agreement agreement = negotiate();
            return ofCoalitions(agreement).withBilling(OwnersAlone.of(network, agreement));
        }
        // One owner that cooperates is that owner alone, which spares a search.
        boolean isThePlan = request.strategy() == Strategy.COOPERATIVE
                && network.owners().count() == 1
                && network.fleetRules().isEmpty()
                && OwnersAlone.differs(network);
        Totals ownersAlone = isThePlan ? null : OwnersAlone.search(problems, baseline, effort, parallel);
        Result result = request.strategy() == Strategy.COOPERATIVE ? cooperative() : nonCollaborative();
        return result.withBilling(isThePlan ? result.totals() : ownersAlone);
    }

    private Result nonCollaborative() {
        Problem problem = problems.whole(Grouping.EACH_ALONE, View.SEARCH);
        boolean[] open = baseline.placement().clone();
        Polish.run(problem.stateOf(open), clock.deadline()).writeTo(open);
        Accounts accounts = finish(open, Grouping.EACH_ALONE, problem.decides());
        Quality quality = quality(accounts, baseline.savingBound());
        Ending unproven = clock.deadline().passed() ? Ending.DEADLINE : Ending.SWEEPS_RUN;
        return new Result(
                accounts.outcome().totals(),
                accounts.outcome().totals(),
                quality,
                accounts.stations(accounts.outcome()),
                null,
                accounts.payments(),
                null,
                report(0, baseline.proven() ? Ending.OPTIMAL : unproven, quality),
                options.trace() ? Tracing.of(accounts) : null,
                survey.get().warnings(),
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private Result cooperative() {
        Found found = new NetworkSearch(problems, parallel)
                .run(Grouping.ALL_TOGETHER, baseline.placement(), effort, watcher("SEARCH"));
        Accounts accounts = finish(
                found.placement(),
                Grouping.ALL_TOGETHER,
                problems.whole(Grouping.ALL_TOGETHER, effort.view()).decides());
        var use = new FleetUse(network, accounts.placement());
        requireFleetRules(use, found.ending());
        Quality quality = quality(accounts, found.savingBound());
        SearchReport search = report(found.sweeps(), found.ending(), quality);
        Recording recording = found.recording();
        return new Result(
                accounts.outcome().totals(),
                alone.get().totals(),
                quality,
                accounts.stations(alone.get()),
                null,
                accounts.payments(),
                null,
                options.method() == Method.AUTO ? search : search.decentralized(network),
                recording == null ? null : Tracing.of(recording, network, network.allCloudCost()),
                warnings(accounts, Grouping.ALL_TOGETHER),
                accounts.replicas(),
                null,
                null,
                use.shortfall().isEmpty() ? null : use.shortfall(),
                null,
                null);
    }

    private Agreement negotiate() {
        var negotiation = new Negotiation(problems, baseline.placement(), effort, parallel);
        return switch (request.strategy()) {
            case COALITION_PLAIN -> negotiation.plain(watcher("COALITIONS"));
            case COALITION_INCENTIVIZED -> negotiation.incentivized(watcher("COALITIONS"));
            default -> negotiation.core(watcher("SEARCH"));
        };
    }

    private Result ofCoalitions(Agreement agreement) {
        Grouping grouping = Grouping.ofOwners(network, agreement.coalitions());
        Accounts accounts = finish(agreement.placement(), grouping, (n, k) -> false);
        Quality quality = quality(accounts, agreement.savingBound());
        var shared = new CoalitionAccounts(agreement, accounts);
        List<Warning> warnings = warnings(accounts, grouping);
        if (request.strategy() == Strategy.COALITION_INCENTIVIZED
                && warnings.stream().noneMatch(warning -> warning.code().equals(Survey.ZERO_SHARE))) {
            shared.zeroShare().ifPresent(warnings::add);
        }
        return new Result(
                accounts.outcome().totals(),
                alone.get().totals(),
                quality,
                accounts.stations(alone.get()),
                shared.coalitions(),
                shared.payments(),
                shared.stability(),
                report(agreement.course().sweeps(), agreement.course().ending(), quality),
                options.trace() ? shared.trace() : null,
                warnings,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private Watcher watcher(String phase) {
        return (share, saving) -> clock.report(phase, share, network.allCloudCost() - saving);
    }

    /** {@code polished} are the stations and services that need no {@link Tidying}. */
    private Accounts finish(boolean[] open, Grouping grouping, BiPredicate<Integer, Integer> polished) {
        clock.report("FINISHING", 1, null);
        Placement placement = problems.candidates().placement(open);
        boolean keepUtilities = request.strategy().formsCoalitions();
        double cost = Math.min(alone.get().totals().cost(), network.allCloudCost());
        // Tidying seldom changes anything, so the plan as it is gets priced meanwhile, unless that takes a second
        // flow's heap.
        Supplier<Accounts> untidied = (network.limitsLoad() ? Parallel.callerOnly() : parallel)
                .later(() -> Accounts.of(network, problems.candidates().placement(open), grouping));
        // The plain chains answer with a state that they have visited.
        boolean tidied = (options.method() == Method.AUTO || request.strategy() == Strategy.NON_COLLABORATIVE)
                && new Tidying(network, placement, grouping, keepUtilities, cost).run(polished);
        Accounts accounts = tidied ? Accounts.of(network, placement, grouping) : untidied.get();
        if (tidied && keepUtilities && network.limitsLoad()) {
            // Among equally cheap routings another may now be chosen, which moves money between owners.
            accounts = accounts.givesSameUtilitiesAs(untidied.get()) ? accounts : untidied.get();
        }

        clock.report("FINISHING", 1, accounts.outcome().totals().cost());
        return accounts;
    }

    private void requireFleetRules(FleetUse use, Ending ending) {
        String verdict = ending == Ending.OPTIMAL
                ? "No plan meets all rules of the fleet."
                : "No plan was found that meets all rules of the fleet.";
        String advice = ending == Ending.DEADLINE
                ? " The search was cut short: allow it more time, or relax a rule."
                : " Relax a rule.";
        List<Fault> broken = use.faults().stream()
                .map(fault -> new Fault(
                        fault.pointer(), verdict + " The best attempt broke this one. " + fault.message() + advice))
                .toList();
        if (!broken.isEmpty()) {
            throw new InvalidRequestException(broken);
        }
    }

    private List<Warning> warnings(Accounts accounts, Grouping grouping) {
        List<Warning> warnings = new ArrayList<>(survey.get().warnings());
        if (!baseline.proven() && baselineWasCutShort) {
            warnings.add(new Warning(
                    "BASELINE_NOT_PROVEN",
                    "The plan ended before every station's best set alone was proven. The baseline saves "
                            + Wording.rounded(alone.get().totals().saving()) + ", and could save up to "
                            + Wording.rounded(baseline.savingBound())
                            + ", so gains over it may be overstated. Allow more time.",
                    "/options",
                    1));
        }
        OverflowWarning.of(accounts, grouping).ifPresent(warnings::add);
        return warnings;
    }

    static Quality quality(Accounts accounts, double savingBound) {
        Totals totals = accounts.outcome().totals();
        // No cost is negative.
        double bound = Math.min(savingBound, totals.allCloudCost());
        double saving = totals.saving() - accounts.network().steeringCost(accounts.placement());
        double missing = bound - saving;
        // The bound and the saving are summed in different orders, so where they agree they differ by rounding.
        if (missing <= 1e-12 * Math.abs(bound) + 1e-15 * totals.cost()) {
            return new Quality(totals.cost(), 0, true);
        }
        double gap = LagrangianBound.gap(saving, bound);
        return new Quality(
                Math.max(0, totals.cost() - missing),
                gap,
                StoppingRule.isOptimal(saving, bound, totals.allCloudCost()));
    }

    private SearchReport report(long sweeps, Ending searchEnding, Quality quality) {
        // The search's proof counts only if the plan, priced from scratch, bears it out.
        Ending ending = searchEnding == Ending.OPTIMAL && !quality.optimal() ? Ending.SWEEPS_RUN : searchEnding;
        return new SearchReport(
                options.seed(),
                options.method(),
                sweeps,
                problems.coloring().count(),
                TimeUnit.NANOSECONDS.toMillis(clock.elapsedNanos()),
                clock.stoppedBy(ending),
                null,
                null);
    }
}
