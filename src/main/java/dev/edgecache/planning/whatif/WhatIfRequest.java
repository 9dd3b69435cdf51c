package dev.edgecache.planning.whatif;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.Zones;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.Scenario;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "The cases to price, at most " + WhatIfRequest.MOST_CASES
                + " in all. It needs `cases`, `each` or both.")
public record WhatIfRequest(
        @Schema(description = "Cases that are written out.") @Nullable
        List<Case> cases,

        @Nullable Each each,

        @Schema(description = "With `each`: every station or zone in turn gains this, and is not lost.") @Nullable
        Map<String, Double> add,

        @Schema(description = "With `each`: multiplies all demand in its cases.") @Nullable
        Double demandFactor,

        @Schema(
                description =
                        "Whether each case is also planned anew. By default only if some case adds capacity, which a kept placement cannot use.")
        @Nullable
        Boolean replan,

        @Schema(description = "For each new plan. They replace all of the plan's own.") @Nullable
        Options options) {
    public static final int MOST_CASES = 10_000;

    @Schema(
            name = "WhatIfEach",
            enumAsRef = true,
            description =
                    "Adds a case for each `STATION` or each `ZONE`, in which it is lost. A station without a zone is a zone of its own.")
    public enum Each {
        STATION,
        ZONE
    }

    /** All of its cases, written out. Throws {@link InvalidRequestException} if it does not fit the scenario. */
    public List<Case> casesFor(Scenario scenario) {
        var faults = new Faults();
        var check = new CaseCheck(scenario, faults);
        List<Case> all = new ArrayList<>(requireNonNullElse(cases, List.of()));
        for (int i = 0; i < all.size(); i++) {
            check.check(all.get(i), "/cases/" + i);
        }
        if (each != null) {
            check.check(new Case(null, null, demandFactor, add, null), "");
            all.addAll(oneForEach(scenario.baseStations()));
        } else if (add != null || demandFactor != null) {
            String field = add != null ? "add" : "demandFactor";
            faults.add(
                    "/" + field,
                    field + " applies to the cases of each, which is left out. Give each, or put " + field
                            + " in one of the cases.");
        } else if (all.isEmpty()) {
            faults.add("/cases", "There is no case. Give cases, or each: STATION or ZONE.");
        }
        if (all.size() > MOST_CASES) {
            faults.add(
                    each == null ? "/cases" : "/each",
                    "This makes " + all.size() + " cases, and the limit is " + MOST_CASES
                            + ". Ask for fewer at a time, under cases.");
        }
        faults.throwIfAny();
        return all;
    }

    private List<Case> oneForEach(List<BaseStation> stations) {
        IntStream all = IntStream.range(0, stations.size());
        List<int[]> groups = each == Each.ZONE
                ? Zones.split(stations, all.toArray())
                : all.mapToObj(n -> new int[] {n}).toList();
        return groups.stream()
                .map(group -> {
                    List<String> ids = Arrays.stream(group)
                            .mapToObj(n -> stations.get(n).id())
                            .toList();
                    String zone = each == Each.ZONE ? stations.get(group[0]).zone() : null;
                    if (add != null) {
                        return new Case(null, null, demandFactor, add, ids);
                    }
                    return zone == null
                            ? new Case(ids, null, demandFactor, null, null)
                            : new Case(null, List.of(zone), demandFactor, null, null);
                })
                .toList();
    }
}
