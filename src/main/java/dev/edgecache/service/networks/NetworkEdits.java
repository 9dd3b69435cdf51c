package dev.edgecache.service.networks;

import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Outage;
import dev.edgecache.service.networks.store.NetworkChanges;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.service.web.auth.Caller;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Merges a network that is put with the placement and drains that it has, and stores it if a plan of it would be admitted. */
@Component
final class NetworkEdits {
    private static final int MOST_TRIES = 20;

    record Stored(NetworkRow row, boolean isNew, List<Warning> warnings) {}

    private final NetworkStore networks;
    private final NetworkChanges changes;
    private final RequestReader reader;
    private final Admission admission;

    NetworkEdits(NetworkStore networks, NetworkChanges changes, RequestReader reader, Admission admission) {
        this.networks = networks;
        this.changes = changes;
        this.reader = reader;
        this.admission = admission;
    }

    /** {@code faults} are those of reading the body. */
    Stored put(Caller caller, String name, StoredNetwork posted, Precondition precondition, Faults faults) {
        posted.check(faults);
        PlanRequest request = new PlanRequest(posted.scenario(), posted.strategy(), posted.options(), name, null);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Optional<Stored> stored = RequestHeap.briefly(() -> {
                Optional<Snapshot> earlier = networks.find(caller, name);
                NetworkRow replaced = earlier.map(Snapshot::row).orElse(null);
                precondition.check(replaced);
                NetworkState state = earlier.map(Snapshot::state).orElse(NetworkState.NONE);
                List<Warning> warnings = admission
                        .admit(caller, checked(request, state.carriedInto(request.scenario(), changes.now()), faults))
                        .warnings();
                return changes.put(caller, name, replaced, request, posted.settings())
                        .map(row -> new Stored(row, replaced == null, warnings));
            });
            if (stored.isPresent()) {
                return stored.get();
            }
        }
        throw new RefusalException(
                HttpStatus.TOO_MANY_REQUESTS,
                "",
                "Others keep changing this network. Try again shortly.",
                Duration.ofSeconds(1));
    }

    /** Refuses a state in which the network could not be planned. */
    void check(Snapshot network, NetworkState state) {
        admission.admit(checked(network.asPut(), state, new Faults()), RequestHeap.reserved());
    }

    /** Counts observed stations as up, since their return cannot be refused. */
    private PlanRequest checked(PlanRequest request, NetworkState state, Faults faults) {
        PlanRequest planned = Snapshot.with(
                request,
                NetworkState.toPlan(
                        request.scenario(), state.placement(), state.status().out(Outage.Source.DRAINED)));
        reader.check(planned, faults);
        return planned;
    }
}
