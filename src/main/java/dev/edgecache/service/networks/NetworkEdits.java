package dev.edgecache.service.networks;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.networks.store.CachedSets;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.HeapBudget;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.support.HeapMeter;
import dev.edgecache.support.Wording;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Merges a network that is put with the placement that it has, and stores it if a plan of it would be admitted. */
@Component
final class NetworkEdits {
    private static final long LONGEST_PERIOD_SECONDS = Duration.ofDays(31).toSeconds();
    private static final int MOST_TRIES = 20;

    record Stored(NetworkRow row, boolean isNew, List<Warning> warnings) {}

    private final NetworkStore networks;
    private final RequestReader reader;
    private final Admission admission;

    NetworkEdits(NetworkStore networks, RequestReader reader, Admission admission) {
        this.networks = networks;
        this.reader = reader;
        this.admission = admission;
    }

    /** {@code faults} are those of reading the body, and {@code heap} holds its records. */
    Stored put(
            Caller caller,
            String name,
            StoredNetwork posted,
            Precondition precondition,
            Faults faults,
            HeapBudget.Reservation heap) {
        if (posted.periodSeconds() < 1 || posted.periodSeconds() > LONGEST_PERIOD_SECONDS) {
            faults.add(
                    "/periodSeconds",
                    "periodSeconds is " + posted.periodSeconds() + ". Give 1 to " + LONGEST_PERIOD_SECONDS
                            + " (31 days); an hour is 3600.");
        }
        if (!ZoneId.getAvailableZoneIds().contains(posted.timeZone())) {
            faults.add(
                    "/timeZone",
                    "timeZone is " + quote(posted.timeZone()) + ". Give an IANA name, such as Europe/Berlin or UTC."
                            + Wording.suggestion(posted.timeZone(), ZoneId.getAvailableZoneIds()));
        }
        PlanRequest request = new PlanRequest(posted.scenario(), posted.strategy(), posted.options(), name, null);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Optional<Snapshot> earlier = networks.find(caller, name);
            NetworkRow replaced = earlier.map(Snapshot::row).orElse(null);
            precondition.check(replaced);
            HeapMeter meter = tries == 0 ? new HeapMeter(heap::grow) : HeapMeter.unlimited();
            PlanRequest merged = earlier.map(network -> network.placement(meter))
                    .orElse(CachedSets.NONE)
                    .fill(request);
            reader.check(merged, faults);
            List<Warning> warnings = admission.admit(caller, merged, heap).warnings();
            Optional<NetworkRow> stored =
                    networks.put(caller, name, replaced, merged, posted.periodSeconds(), ZoneId.of(posted.timeZone()));
            if (stored.isPresent()) {
                return new Stored(stored.get(), replaced == null, warnings);
            }
        }
        throw new RefusalException(
                HttpStatus.TOO_MANY_REQUESTS,
                "",
                "Others keep changing this network. Try again shortly.",
                Duration.ofSeconds(1));
    }
}
