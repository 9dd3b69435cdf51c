package dev.edgecache.planning.whatif;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Wording;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds cases against a scenario. */
final class CaseCheck {
    private static final double LARGEST_FACTOR = 1e6;

    private final Faults faults;
    private final Set<String> stations = new LinkedHashSet<>();
    private final Set<String> zones = new LinkedHashSet<>();
    private final Set<String> limits = new LinkedHashSet<>();

    CaseCheck(Scenario scenario, Faults faults) {
        this.faults = faults;
        for (BaseStation station : scenario.baseStations()) {
            stations.add(station.id());
            limits.addAll(station.capacityOrEmpty().keySet());
            if (station.zone() != null) {
                zones.add(station.zone());
            }
            if (station.maxWorkload() != null) {
                limits.add(Case.MAX_WORKLOAD);
            }
        }
    }

    void check(Case change, String pointer) {
        checkIds(change.down(), pointer, "down", "station", stations);
        checkIds(change.downZones(), pointer, "downZones", "zone", zones);
        checkIds(change.at(), pointer, "at", "station", stations);
        if (!(change.factor() >= 0 && change.factor() <= LARGEST_FACTOR)) {
            faults.add(
                    pointer + "/demandFactor",
                    "demandFactor is " + number(change.factor()) + ". Give 0 to " + number(LARGEST_FACTOR)
                            + ": 1.5 is half as much again.");
        }
        Map<String, Double> add = requireNonNullElse(change.add(), Map.of());
        if (change.add() != null && add.isEmpty()) {
            faults.add(pointer + "/add", "add is empty. Name a resource or maxWorkload, or leave add out.");
        } else if (change.at() != null && change.at().isEmpty()) {
            faults.add(pointer + "/at", "at is empty. Name the stations that gain add, or leave at out for all.");
        } else if (change.at() != null && add.isEmpty()) {
            faults.add(
                    pointer + "/at",
                    "at says where add applies, but the case adds nothing. Give add, or name the stations under down.");
        }
        add.forEach((resource, amount) -> {
            String where = pointer + "/add/" + Faults.token(resource);
            if (!limits.contains(resource)) {
                faults.add(
                        where,
                        "add names " + quote(resource) + ", which no station limits." + choices(resource, limits));
            } else if (!(amount >= 0 && Double.isFinite(amount))) {
                faults.add(
                        where, "add of " + quote(resource) + " is " + number(amount) + ". Give a number of 0 or more.");
            }
        });
    }

    private void checkIds(@Nullable List<String> ids, String pointer, String field, String noun, Set<String> known) {
        for (int i = 0; ids != null && i < ids.size() && !faults.isFull(); i++) {
            if (!known.contains(ids.get(i))) {
                faults.add(
                        pointer + "/" + field + "/" + i,
                        field + " names " + quote(ids.get(i)) + ", but there is no such " + noun + "."
                                + choices(ids.get(i), known));
            }
        }
    }

    private static String choices(String given, Set<String> known) {
        return known.isEmpty()
                ? " The scenario has none."
                : " The scenario has " + quote(known) + "." + Wording.suggestion(given, known);
    }
}
