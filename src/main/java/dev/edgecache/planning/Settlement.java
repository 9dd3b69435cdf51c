package dev.edgecache.planning;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.stages.OwnersAlone;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.solver.budget.Ending;
import dev.edgecache.solver.budget.Watcher;
import dev.edgecache.solver.coalition.Agreement;
import dev.edgecache.solver.coalition.Division;
import dev.edgecache.solver.coalition.Negotiation;
import dev.edgecache.solver.search.Found;
import dev.edgecache.solver.search.NetworkSearch;
import dev.edgecache.support.Parallel;
import dev.edgecache.support.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A kept plan, priced on the demand that came. The stand-alone utilities and the bound come from planning that demand
 * afresh. That search never sees the kept plan, so a forecast can reach a share only through its coalition's value.
 */
final class Settlement {
    private final PlanRequest request;
    private final KeptPlan kept;
    private final Clock clock;
    private final Parallel parallel;
    private final Groundwork groundwork;
    private final Network network;
    private final PlacedNetwork placed;
    private final Accounts accounts;
    private final Warnings warnings = new Warnings();

    private Settlement(PlanRequest request, KeptPlan kept, Groundwork groundwork, Clock clock, Parallel parallel) {
        this.request = request;
        this.kept = kept;
        this.groundwork = groundwork;
        this.clock = clock;
        this.parallel = parallel;
        network = groundwork.problems().candidates().network();
        placed = new PlacedNetwork(
                network, Placement.of(network, kept.placement()), kept.grouping(network, request.strategy()));
        accounts = new Accounts(
                network,
                placed.placement(),
                placed.routing(),
                new Outcome(network, placed.placement(), placed.routing(), outlays()));
        groundwork.survey().get().warnings().forEach(warnings::add);
    }

    static Result settle(PlanRequest actual, KeptPlan kept, Supervision supervision, Parallel parallel) {
        var clock = new Clock(actual.options(), supervision);
        var settlement = new Settlement(
                actual, kept, Groundwork.solve(actual, UnaryOperator.identity(), clock, parallel), clock, parallel);
        return actual.strategy().formsCoalitions() ? settlement.shared() : settlement.unshared();
    }

    private double @Nullable [] outlays() {
        List<Fetch> fetches = kept.fetches();
        if (fetches == null) {
            return null;
        }
        double[] outlays = new double[network.stations().count()];
        fetches.forEach(fetch -> outlays[network.stations().indexOf(fetch.baseStation())] += fetch.outlay());
        return outlays;
    }

    private Result unshared() {
        var baseline = groundwork.baseline();
        Totals ownersAlone = OwnersAlone.search(groundwork.problems(), baseline, groundwork.effort(), parallel);
        Found found = request.strategy() == Strategy.COOPERATIVE
                ? new NetworkSearch(groundwork.problems(), parallel)
                        .run(Grouping.ALL_TOGETHER, baseline.placement(), groundwork.effort(), watcher())
                : new Found(
                        baseline.placement(),
                        baseline.savingBound(),
                        0,
                        clock.deadline().passed() ? Ending.DEADLINE : Ending.SWEEPS_RUN,
                        null);
        return result(found.savingBound(), found.sweeps(), found.ending(), null).withBilling(ownersAlone);
    }

    private Result shared() {
        Agreement afresh = new Negotiation(
                        groundwork.problems(), groundwork.baseline().placement(), groundwork.effort(), parallel)
                .core(watcher());
        Division division = switch (request.strategy()) {
            case COALITION_CORE -> afresh.division();
            case COALITION_INCENTIVIZED -> Division.byStandaloneUtility(afresh.standalone());
            default -> Division.PLAIN;
        };
        var agreement = new Agreement(
                afresh.placement(),
                kept.coalitionsIn(network).stream()
                        .map(network.owners()::indicesOf)
                        .toList(),
                afresh.standalone(),
                division,
                afresh.course(),
                afresh.savingBound(),
                null,
                request.strategy() == Strategy.COALITION_CORE ? afresh.boundShare() : null);
        warnOfLosses(agreement);
        return result(
                        afresh.savingBound(),
                        afresh.course().sweeps(),
                        afresh.course().ending(),
                        new CoalitionAccounts(agreement, accounts))
                .withBilling(OwnersAlone.of(network, afresh));
    }

    private void warnOfLosses(Agreement agreement) {
        Totals totals = accounts.outcome().totals();
        for (int[] owners : agreement.coalitions()) {
            double loss = Arrays.stream(owners)
                    .mapToDouble(owner -> agreement.standalone().utility(owner)
                            - accounts.outcome().ownerUtility(owner))
                    .sum();
            if (loss > 1e-9 * (totals.benefit() + totals.allCloudCost())) {
                warnings.add(
                        "SETTLED_AT_A_LOSS",
                        "/scenario/users",
                        () -> "On the demand that came, the coalition of "
                                + Wording.quote(network.owners().id(owners[0])) + " earns " + Wording.number(loss)
                                + " less than its members would have alone with a perfect forecast. They bear that loss by the strategy's rule.");
            }
        }
    }

    private Watcher watcher() {
        return (share, saving) -> clock.report("SEARCH", share, null);
    }

    private Result result(double savingBound, long sweeps, Ending ending, @Nullable CoalitionAccounts shared) {
        clock.report("FINISHING", 1, accounts.outcome().totals().cost());
        Quality quality = Planning.quality(accounts, savingBound);
        var search = new SearchReport(
                request.options().seed(),
                request.options().method(),
                sweeps,
                groundwork.problems().coloring().count(),
                TimeUnit.NANOSECONDS.toMillis(clock.elapsedNanos()),
                // What that search proved was about its own plan.
                clock.stoppedBy(ending == Ending.DEADLINE ? ending : Ending.SWEEPS_RUN),
                null,
                null);
        List<StationPlan> stations = accounts.stations(groundwork.alone().get());
        return new Result(
                accounts.outcome().totals(),
                groundwork.alone().get().totals(),
                quality,
                stations,
                shared == null ? null : shared.coalitions(),
                shared == null ? accounts.payments() : shared.payments(),
                null,
                search,
                null,
                warnings.list(),
                accounts.replicas(),
                null,
                null,
                null,
                ServiceCosts.of(
                        placed,
                        Objects.requireNonNullElseGet(kept.fetches(), () -> Fetch.of(request.scenario(), stations))),
                kept.overload());
    }
}
