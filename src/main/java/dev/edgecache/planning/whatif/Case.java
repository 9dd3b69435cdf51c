package dev.edgecache.planning.whatif;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.Network;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.User;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Schema(name = "WhatIfCase", description = "A change to a scenario. Its parts apply together.")
public record Case(
        @Schema(description = "Ids of the stations that are lost.") @Nullable
        List<String> down,

        @Schema(description = "The zones whose stations are lost.") @Nullable
        List<String> downZones,

        @Schema(description = "Multiplies all demand. By default 1.") @Nullable
        Double demandFactor,

        @Schema(
                description =
                        "By resource, or under `maxWorkload`: what each station in `at` gains. A station without that limit stays without.")
        @Nullable
        Map<String, Double> add,

        @Schema(description = "Ids of the stations that gain `add`. By default all.") @Nullable
        List<String> at) {
    static final String MAX_WORKLOAD = "maxWorkload";
    static final Case NONE = new Case(null, null, null, null, null);

    /** Adds a fault, under {@code pointer}, for each id that the scenario lacks and each amount that cannot be. */
    public void check(Scenario scenario, String pointer, Faults faults) {
        new CaseCheck(scenario, faults).check(this, pointer);
    }

    /** A loss may leave a replica rule with too few stations, so every rule becomes best-effort. */
    public Scenario applyTo(Scenario scenario) {
        Predicate<BaseStation> isLost = isLost();
        Set<String> growing = at == null ? null : new HashSet<>(at);
        Scenario changed = scenario.withBaseStations(scenario.baseStations().stream()
                .map(station -> growing == null || growing.contains(station.id()) ? grown(station) : station)
                .map(station -> isLost.test(station) ? station.withAvailable(false) : station)
                .toList());
        if (scenario.replicas() != null) {
            changed = changed.withFleetRules(
                    scenario.replicasOrEmpty().stream()
                            .map(ReplicaRule::asBestEffort)
                            .toList(),
                    scenario.maxFetchOutlay());
        }
        return factor() == 1
                ? changed
                : changed.withUsers(scenario.users().stream().map(this::scaled).toList());
    }

    public double factor() {
        return requireNonNullElse(demandFactor, 1.0);
    }

    private User scaled(User user) {
        Map<String, Double> demand = new LinkedHashMap<>(user.demand());
        demand.replaceAll((service, tasks) -> factor() * tasks);
        return user.withDemand(demand);
    }

    private BaseStation grown(BaseStation station) {
        if (add == null) {
            return station;
        }
        Map<String, Double> capacity = new LinkedHashMap<>(station.capacityOrEmpty());
        add.forEach((resource, more) -> capacity.computeIfPresent(resource, (same, limit) -> limit + more));
        Double limit = station.maxWorkload();
        return station.withCapacity(station.capacity() == null ? null : capacity)
                .withMaxWorkload(limit == null ? null : limit + add.getOrDefault(MAX_WORKLOAD, 0.0));
    }

    private Predicate<BaseStation> isLost() {
        Set<String> ids = new HashSet<>(requireNonNullElse(down, List.of()));
        Set<String> zones = new HashSet<>(requireNonNullElse(downZones, List.of()));
        return station -> ids.contains(station.id()) || zones.contains(station.zone());
    }

    /** Ascending. */
    int[] lost(Network network) {
        if (downZones == null) {
            return network.stations().indicesOf(requireNonNullElse(down, List.of()));
        }
        Predicate<BaseStation> isLost = isLost();
        return IntStream.range(0, network.stations().count())
                .filter(n -> isLost.test(network.rules(n).station()))
                .toArray();
    }

    /** Whether it adds room for copies, which only a new plan can use. */
    boolean addsCapacity() {
        return add != null && add.keySet().stream().anyMatch(resource -> !resource.equals(MAX_WORKLOAD));
    }

    boolean onlyAddsCapacity() {
        return addsCapacity() && down == null && downZones == null && load().equals(NONE);
    }

    /** What it changes in the routing of a kept placement, apart from losses. Cases that agree in this share one routing. */
    Case load() {
        Double more = add == null ? null : add.get(MAX_WORKLOAD);
        return new Case(
                null,
                null,
                factor() == 1 ? null : demandFactor,
                more == null ? null : Map.of(MAX_WORKLOAD, more),
                more == null ? null : at);
    }
}
