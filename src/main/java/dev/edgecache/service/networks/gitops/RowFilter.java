package dev.edgecache.service.networks.gitops;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

@Schema(description = "Narrows the rows. One that is absent lets all pass.")
record RowFilter(
        @Schema(description = "Only the rows of this service.") @Nullable
        String service,

        @Schema(description = "Only those of this station.") @Nullable
        String baseStation,

        @Schema(description = "Only those of this owner's stations.") @Nullable
        String owner) {

    static final List<String> NAMES = List.of("service", "baseStation", "owner");

    /** Those that are set, by name. */
    SortedMap<String, String> given() {
        SortedMap<String, String> given = new TreeMap<>();
        given.compute("service", (name, absent) -> service);
        given.compute("baseStation", (name, absent) -> baseStation);
        given.compute("owner", (name, absent) -> owner);
        return given;
    }

    boolean admits(BaseStation station) {
        return (baseStation == null || baseStation.equals(station.id()))
                && (owner == null || owner.equals(station.ownerOrId()));
    }

    boolean admits(Service candidate) {
        return service == null || service.equals(candidate.id());
    }

    /** Refuses an unknown id, since an empty list would delete all that is deployed. */
    void check(Scenario scenario) {
        Faults faults = new Faults();
        check("service", service, scenario.services().stream().map(Service::id).toList(), faults);
        check(
                "baseStation",
                baseStation,
                scenario.baseStations().stream().map(BaseStation::id).toList(),
                faults);
        check(
                "owner",
                owner,
                scenario.baseStations().stream().map(BaseStation::ownerOrId).toList(),
                faults);
        faults.throwIfAny();
    }

    private static void check(String parameter, @Nullable String id, List<String> known, Faults faults) {
        if (id != null && !known.contains(id)) {
            faults.add(
                    "",
                    "The parameter " + parameter + " is " + quote(id) + ", which the network does not have."
                            + Wording.suggestion(id, known));
        }
    }
}
