package dev.edgecache.planning.whatif;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.routing.Losses;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Billing;
import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Progress;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.StationPlan;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.planning.Supervision;
import dev.edgecache.planning.whatif.WhatIfResult.Priced;
import dev.edgecache.planning.whatif.WhatIfResult.Refill;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.support.Parallel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Answers an {@link Inquiry}: first every case with the placement kept, which is quick, and then the new plans, the dearest case first. */
final class CasePricing {
    private static final Comparator<Priced> DEAREST_FIRST = Comparator.<Priced>comparingDouble(
                    priced -> -priced.totals().cost())
            .thenComparingDouble(priced ->
                    -requireNonNullElse(priced.replanned(), priced.totals()).cost());

    /** In a smaller network a loss is planned as a whole. */
    private static final int LARGE = 200;

    /** The share of the saving by which two searches of a network differ. */
    private static final double CHANCE = 0.003;

    private static final long LEAST_MS = 200;
    /** A neighbourhood starts from a good plan, and needs fewer than a network of its size. */
    private static final int LOCAL_SWEEPS = 300;

    private final Inquiry inquiry;
    private final PlanRequest kept;
    private final Planner planner;
    private final Supervision supervision;
    private final List<Priced> priced = new ArrayList<>();
    private StoppedBy stoppedBy = StoppedBy.DONE;
    private @Nullable Network unchanged;
    private final Map<Map<String, List<String>>, PlacedNetwork> starts = new HashMap<>();
    private @Nullable Control control;

    /** A new plan with no change. Its sets are by station id, and empty if the kept placement is as good. */
    private record Control(Totals totals, Map<String, List<String>> sets, boolean isOptimal) {}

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

        for (int i = 0; inquiry.replan() && i < priced.size() && goesOn(); i++) {
            report("REPLANNING", 0.05 + 0.95 * i / priced.size());
            priced.set(i, replan(priced.get(i), base));
        }

        priced.sort(DEAREST_FIRST);
        return new WhatIfResult(
                base,
                control == null ? null : control.totals(),
                priced,
                inquiry.cases().size(),
                stoppedBy);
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
            priced.add(new Priced(cases.get(i), losses.without(cases.get(i).lost(network)), null, null, null));
        }
        return losses.without(new int[0]);
    }

    /** A plan that was cut short is left out, since it could not be compared with the others. */
    private Priced replan(Priced one, Totals base) {
        Case change = one.change();
        Scenario scenario = change.applyTo(kept.scenario());
        boolean isPurchase = change.onlyAddsCapacity();
        boolean isLarge = scenario.baseStations().size() >= LARGE;
        Neighbourhood around = isLarge && !isPurchase ? around(change, scenario, Map.of()) : null;
        if (around == null) {
            Control without = control(base);
            if (!goesOn()) {
                return one;
            }
            // Two searches of a whole network differ by more than a purchase is worth, unless they find the optimum.
            if (isPurchase && (isLarge || !without.isOptimal())) {
                around = around(change, scenario, without.sets());
            }
        }
        Priced best = new Priced(
                change,
                one.totals(),
                isPurchase ? control(base).totals() : one.totals(),
                around == null || isPurchase ? null : around.size(),
                change.at() == null ? null : List.of());
        best = improved(best, scenario, around);
        if (around != null && goesOn() && around.releaseChangedRim()) {
            best = improved(best, scenario, around);
        }
        return goesOn() ? best : one;
    }

    /** By a plan of the neighbourhood, or without one of the whole network. */
    private Priced improved(Priced best, Scenario scenario, @Nullable Neighbourhood around) {
        Result plan = around == null
                ? plan(scenario, kept.options())
                : plan(
                        around.scenario(),
                        shortened(
                                kept.options(),
                                (double) around.size() / scenario.baseStations().size()));
        Case change = best.change();
        // More room can only help. What a search gains or loses without using it is chance.
        if (plan == null
                || plan.baseStations().stream().noneMatch(CasePricing::changes)
                || (change.onlyAddsCapacity() && !usesMoreRoom(plan))) {
            return best;
        }
        Totals found = around == null ? plan.totals() : around.totals(plan);
        if (found.cost() >= requireNonNull(best.replanned()).cost()) {
            return best;
        }
        Set<String> at = new HashSet<>(requireNonNullElse(change.at(), List.of()));
        List<Refill> changes = plan.baseStations().stream()
                .filter(station -> at.contains(station.id()) && changes(station))
                .map(station -> new Refill(station.id(), station.add(), station.evict()))
                .toList();
        return new Priced(change, best.totals(), found, best.neighbourhood(), change.at() == null ? null : changes);
    }

    private @Nullable Neighbourhood around(Case change, Scenario scenario, Map<String, List<String>> sets) {
        return kept.strategy() == Strategy.COOPERATIVE ? Neighbourhood.of(change, scenario, () -> placed(sets)) : null;
    }

    /** If its search was cut short, it is not kept. */
    private Control control(Totals base) {
        if (control != null) {
            return control;
        }
        Result anew = plan(kept.scenario(), kept.options());
        boolean isOptimal = anew != null && anew.quality().optimal();
        // Another placement that is about as good would rank the purchases otherwise, and nobody is going to run it.
        double chance = !isOptimal && onlyBuysLocally() ? CHANCE * Math.abs(base.saving()) : 0;
        Control found = anew != null && anew.totals().cost() < base.cost() - chance
                ? new Control(anew.totals(), KeptPlan.of(anew).placement(), isOptimal)
                : new Control(base, Map.of(), isOptimal);
        control = goesOn() ? found : null;
        return found;
    }

    private boolean onlyBuysLocally() {
        int stations = kept.scenario().baseStations().size();
        return kept.strategy() == Strategy.COOPERATIVE
                && inquiry.cases().stream()
                        .allMatch(change -> change.onlyAddsCapacity()
                                && change.at() != null
                                && 2 * change.at().size() <= stations);
    }

    private static boolean changes(StationPlan station) {
        return !station.add().isEmpty() || !station.evict().isEmpty();
    }

    private boolean usesMoreRoom(Result plan) {
        Map<String, StationPlan> after =
                plan.baseStations().stream().collect(Collectors.toMap(StationPlan::id, station -> station));
        return kept.scenario().baseStations().stream().anyMatch(before -> {
            StationPlan station = after.get(before.id());
            return station != null
                    && before.capacityOrEmpty().entrySet().stream()
                            .anyMatch(limit -> station.used().getOrDefault(limit.getKey(), 0.0) > limit.getValue());
        });
    }

    /** Null if no plan meets the stations' rules, and then the placement stays. */
    private @Nullable Result plan(Scenario scenario, Options options) {
        var request = PlanRequest.of(scenario, kept.strategy(), options);
        var faults = new Faults();
        RequestValidator.check(request, faults);
        try {
            faults.throwIfAny();
            return planner.plan(
                    request,
                    new Supervision(System.nanoTime(), timeLeft(), supervision.stopRequested(), progress -> {}));
        } catch (InvalidRequestException unmet) {
            return null;
        }
    }

    /** A part of the network gets its share of a time limit. */
    private static Options shortened(Options options, double share) {
        Long limit = options.timeLimitMs();
        return new Options(
                options.seed(),
                limit == null ? null : Math.max(Math.min(limit, LEAST_MS), (long) (share * limit)),
                requireNonNullElse(options.sweeps(), LOCAL_SWEEPS),
                options.targetGap(),
                options.method(),
                options.temperature(),
                false,
                options.tolerance());
    }

    /** The unchanged network with these sets, and elsewhere the kept ones. */
    private PlacedNetwork placed(Map<String, List<String>> sets) {
        if (unchanged == null) {
            unchanged = new Network(kept.scenario(), Parallel.callerOnly());
        }
        Network network = unchanged;
        return starts.computeIfAbsent(
                sets, same -> new PlacedNetwork(network, Placement.of(network, sets), Grouping.ALL_TOGETHER));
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
