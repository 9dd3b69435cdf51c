package dev.edgecache.planning.whatif;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Losses;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Billing;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Progress;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.planning.Supervision;
import dev.edgecache.planning.whatif.WhatIfResult.Priced;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.support.Parallel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers an {@link Inquiry}: first every case with the placement kept, which is quick, and then the new plans, the dearest case first. */
final class CasePricing {
    private static final Comparator<Priced> DEAREST_FIRST = Comparator.<Priced>comparingDouble(
                    priced -> -priced.totals().cost())
            .thenComparingDouble(priced ->
                    -requireNonNullElse(priced.replanned(), priced.totals()).cost());

    private final Inquiry inquiry;
    private final PlanRequest kept;
    private final Planner planner;
    private final Supervision supervision;
    private final List<Priced> priced = new ArrayList<>();
    private StoppedBy stoppedBy = StoppedBy.DONE;

    CasePricing(Inquiry inquiry, PlanRequest kept, Planner planner, Supervision supervision) {
        this.inquiry = inquiry;
        this.kept = kept;
        this.planner = planner;
        this.supervision = supervision;
    }

    WhatIfResult run() {
        Map<Case, List<Case>> byLoad = inquiry.cases().stream()
                .collect(Collectors.groupingBy(Case::load, LinkedHashMap::new, Collectors.toList()));
        Totals base = price(Case.NONE, requireNonNullElse(byLoad.remove(Case.NONE), List.of()));
        byLoad.forEach((load, cases) -> {
            if (goesOn()) {
                price(load, cases);
            }
        });
        priced.sort(DEAREST_FIRST);
        Totals replannedBase = inquiry.replan() ? replan(Case.NONE, base) : null;
        for (int i = 0; inquiry.replan() && i < priced.size(); i++) {
            report("REPLANNING", 0.05 + 0.95 * i / priced.size());
            Priced one = priced.get(i);
            priced.set(i, new Priced(one.change(), one.totals(), replan(one.change(), one.totals())));
        }
        priced.sort(DEAREST_FIRST);
        return new WhatIfResult(base, replannedBase, priced, inquiry.cases().size(), stoppedBy);
    }

    /** Prices the cases that share this load, and returns its totals with no loss. */
    private Totals price(Case load, List<Case> cases) {
        var network = new Network(load.applyTo(kept.scenario().withFleetRules(null, null)), Parallel.callerOnly());
        var losses = new Losses(
                network,
                Placement.of(network, Map.of()),
                Billing.grouping(network, kept.strategy(), inquiry.coalitions()));
        for (int i = 0; i < cases.size() && goesOn(); i++) {
            report(
                    "CASES",
                    (inquiry.replan() ? 0.05 : 1.0)
                            * priced.size()
                            / inquiry.cases().size());
            priced.add(new Priced(cases.get(i), losses.without(cases.get(i).lost(network)), null));
        }
        return losses.without(new int[0]);
    }

    /** Null if it was cut short, since it could not be compared with the others. */
    private @Nullable Totals replan(Case change, Totals ifKept) {
        if (!goesOn()) {
            return null;
        }
        Totals totals = ifKept;
        try {
            var request = PlanRequest.of(change.applyTo(kept.scenario()), kept.strategy(), kept.options());
            var faults = new Faults();
            RequestValidator.check(request, faults);
            faults.throwIfAny();
            totals = planner.plan(
                            request,
                            new Supervision(System.nanoTime(), timeLeft(), supervision.stopRequested(), progress -> {}))
                    .totals();
        } catch (InvalidRequestException noPlanMeetsTheRules) {
            // Then the placement stays.
        }
        return !goesOn() ? null : totals.cost() < ifKept.cost() ? totals : ifKept;
    }

    private Duration timeLeft() {
        return supervision.ceiling().minusNanos(System.nanoTime() - supervision.startedNanos());
    }

    private boolean goesOn() {
        if (supervision.stopRequested().getAsBoolean()) {
            stoppedBy = StoppedBy.STOPPED;
        } else if (timeLeft().isNegative()) {
            stoppedBy = StoppedBy.TIME_LIMIT;
        }
        return stoppedBy == StoppedBy.DONE;
    }

    private void report(String phase, double fraction) {
        supervision.progress().accept(new Progress(phase, fraction, null));
    }
}
