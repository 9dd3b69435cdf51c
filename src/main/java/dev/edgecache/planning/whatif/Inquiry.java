package dev.edgecache.planning.whatif;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.planning.Coalition;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.Scenario;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cases that are asked of one plan. It is about a <i>kept request</i>: the plan's own, with the plan's placement as what
 * the stations cache.
 *
 * @param coalitions the plan's, by owner id, if it has any
 */
public record Inquiry(
        List<Case> cases, boolean replan, @Nullable List<List<String>> coalitions) {
    private static final long BYTES_PER_CASE = 2_000;

    /** Throws {@link InvalidRequestException} for a case that does not fit the kept request. */
    public static Inquiry of(WhatIfRequest asked, PlanRequest kept, Result plan) {
        List<Case> cases = asked.casesFor(kept.scenario());
        List<Coalition> coalitions = plan.coalitions();
        return new Inquiry(
                cases,
                requireNonNullElse(asked.replan(), cases.stream().anyMatch(Case::addsCapacity)),
                coalitions == null
                        ? null
                        : coalitions.stream().map(Coalition::members).toList());
    }

    /** The kept request of a plan, with the options for new plans. Headroom is kept free for just such cases, so they may use it. */
    public static PlanRequest kept(PlanRequest planned, Result plan, WhatIfRequest asked) {
        List<BaseStation> stations = planned.scenario().baseStations();
        Scenario scenario = planned.scenario()
                .withBaseStations(IntStream.range(0, stations.size())
                        .mapToObj(n -> stations.get(n)
                                .withCached(plan.baseStations().get(n).cached())
                                .withOutdated(null)
                                .withHeadroom(null))
                        .toList());
        var kept = new PlanRequest(
                Case.NONE.applyTo(scenario),
                planned.strategy(),
                requireNonNullElse(asked.options(), planned.options()),
                planned.name(),
                null);
        if (asked.options() != null) {
            var faults = new Faults();
            RequestValidator.check(kept, faults);
            faults.throwIfAny();
        }
        return kept;
    }

    /** Beyond what planning the kept request takes. */
    public long heapBytes() {
        return BYTES_PER_CASE * cases.size();
    }

    public WhatIfResult answer(PlanRequest kept, Planner planner, Supervision supervision) {
        return new CasePricing(this, kept, planner, supervision).run();
    }
}
