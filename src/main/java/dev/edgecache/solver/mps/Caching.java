package dev.edgecache.solver.mps;

import static java.util.Objects.requireNonNull;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.Network;
import dev.edgecache.model.ReplicaGroup;
import dev.edgecache.model.StationRules;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.solver.mps.Program.Row;
import dev.edgecache.solver.mps.Program.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The variables that say what each station caches, and the rules of the stations and the fleet on them. */
final class Caching {
    private final Network network;
    private final Scenario scenario;
    private final Program program;
    private final List<Map<Integer, Variable>> cached = new ArrayList<>();
    private final Map<String, Integer> layerIndex = new HashMap<>();
    private final @Nullable Row budget;

    Caching(Network network, Program program) {
        this.network = network;
        this.program = program;
        scenario = network.scenario();
        scenario.baseStations().forEach(station -> cached.add(new TreeMap<>()));
        scenario.layersOrEmpty().forEach(layer -> layerIndex.put(layer.id(), layerIndex.size()));
        Double most = scenario.maxFetchOutlay();
        budget = most == null ? null : program.atMost("budget", most);
    }

    boolean mayCache(int n, int k) {
        return network.rules(n).available() && !network.rules(n).isBarred(k);
    }

    /** Made when first asked for, so that a pair that no demand or rule mentions has none. */
    Variable cached(int n, int k) {
        return cached.get(n).computeIfAbsent(k, first -> {
            double outlay =
                    network.rules(n).needsFetch(k) ? scenario.services().get(k).fetchCostOrZero() : 0;
            return stored("x_" + n + "_" + k, n, outlay, network.holdCost(n, k));
        });
    }

    /** After the demands have asked for their variables. */
    void addRules() {
        Map<Row, Integer> mayFallShort = new LinkedHashMap<>();
        FleetRules rules = network.fleetRules();
        for (int row = 0; row < rules.count(); row++) {
            addReplicas(rules, row, mayFallShort);
        }
        for (int n = 0; n < cached.size(); n++) {
            if (network.rules(n).available()) {
                addStation(n, network.rules(n));
            }
        }
        // One missing copy costs more than all else can differ.
        double price = 1 + program.costSpan();
        mayFallShort.forEach((row, min) -> row.plus(min, program.share("short_" + row.name(), price * min)));
    }

    private Variable stored(String name, int n, double fetchCost, double holdCost) {
        double outlay = fetchCost * scenario.baseStations().get(n).fetchCostFactor();
        Variable variable = program.binary(name, outlay / scenario.horizonOrOne() + holdCost);
        if (budget != null) {
            budget.plus(outlay, variable);
        }
        return variable;
    }

    private void addReplicas(FleetRules rules, int index, Map<Row, Integer> mayFallShort) {
        int k = rules.service(index);
        ReplicaGroup group = rules.group(index);
        String name = group.rule() + (group.terms().isEmpty() ? "" : "_" + index);
        List<Row> rows = new ArrayList<>();
        if (rules.min(index) > 0) {
            rows.add(program.atLeast("min_" + name, rules.min(index)));
            if (rules.isBestEffort(index)) {
                mayFallShort.put(rows.get(0), rules.min(index));
            }
        }
        if (rules.max(index) < Integer.MAX_VALUE) {
            rows.add(program.atMost("max_" + name, rules.max(index)));
        }
        rules.counted(index).filter(n -> mayCache(n, k)).forEach(n -> rows.forEach(row -> row.plus(1, cached(n, k))));
    }

    private void addStation(int n, StationRules rules) {
        BaseStation station = scenario.baseStations().get(n);
        Arrays.stream(rules.pinned()).forEach(k -> cached(n, k).fixAtOne());
        List<int[]> listed = rules.listedSets();
        if (listed != null) {
            addListedSets(n, listed);
        }
        Map<Integer, Variable> layers = addLayers(n, rules);
        for (int r = 0; r < rules.resources().size(); r++) {
            String resource = rules.resources().get(r);
            double capacity = requireNonNull(station.capacityOrEmpty().get(resource));
            // As a share of the capacity, since a solver's tolerance is absolute.
            double unit = capacity > 0 ? capacity : 1;
            Row row = program.atMost("capacity_" + n + "_" + r, capacity / unit);
            cached.get(n).forEach((k, x) -> row.plus(scenario.services().get(k).sizeOf(resource) / unit, x));
            layers.forEach((j, held) -> row.plus(scenario.layersOrEmpty().get(j).sizeOf(resource) / unit, held));
        }
        if (station.maxAdds() != null) {
            Row row = program.atMost("adds_" + n, station.maxAdds());
            cached.get(n).forEach((k, x) -> row.plus(rules.needsFetch(k) ? 1 : 0, x));
        }
    }

    private void addListedSets(int n, List<int[]> listed) {
        listed.forEach(set -> Arrays.stream(set).forEach(k -> cached(n, k)));
        Map<Integer, Row> inSet = new HashMap<>();
        cached.get(n)
                .forEach((k, x) ->
                        inSet.put(k, program.exactly("listed_" + n + "_" + k, 0).plus(-1, x)));
        Row one = program.exactly("one_set_" + n, 1);
        for (int i = 0; i < listed.size(); i++) {
            Variable chosen = program.binary("set_" + n + "_" + i, 0);
            one.plus(1, chosen);
            Arrays.stream(listed.get(i))
                    .forEach(k -> requireNonNull(inSet.get(k)).plus(1, chosen));
        }
    }

    private Map<Integer, Variable> addLayers(int n, StationRules rules) {
        Map<Integer, Variable> layers = new TreeMap<>();
        cached.get(n).forEach((k, x) -> {
            for (String id : scenario.services().get(k).layersOrEmpty()) {
                int j = requireNonNull(layerIndex.get(id));
                double fetchCost =
                        rules.hasLayer(id) ? 0 : scenario.layersOrEmpty().get(j).fetchCost();
                Variable held = layers.computeIfAbsent(j, first -> stored("layer_" + n + "_" + j, n, fetchCost, 0));
                program.atMost("needs_" + n + "_" + k + "_" + j, 0).plus(1, x).plus(-1, held);
            }
        });
        return layers;
    }
}
