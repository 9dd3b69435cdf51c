package dev.edgecache.service.networks.store;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.support.HeapMeter;

/** One version of a network: its row, its request and its placement were read by one statement. */
public final class Snapshot {
    private final NetworkRow row;
    private final StoredJson request;
    private final StoredJson placement;

    Snapshot(NetworkRow row, StoredJson request, StoredJson placement) {
        this.row = row;
        this.request = request;
        this.placement = placement;
    }

    public NetworkRow row() {
        return row;
    }

    /** With each station's {@code cached} as it was right after the network was last put. */
    public PlanRequest asPut(HeapMeter heap) {
        return request.parseRequest(heap);
    }

    /** With the current placement as {@code cached}. */
    public PlanRequest current(HeapMeter heap) {
        return placement(heap).replace(asPut(heap));
    }

    public CachedSets placement(HeapMeter heap) {
        heap.charge(placement.parsedHeapBytes());
        return placement.parse(CachedSets.class);
    }
}
