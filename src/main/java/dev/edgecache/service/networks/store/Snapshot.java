package dev.edgecache.service.networks.store;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.state.CachedSets;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Status;
import dev.edgecache.service.plans.Amendment;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a network: its row, its request and its state were read by one statement. Parsing reserves heap. */
public final class Snapshot {
    private final NetworkRow row;
    private final StoredJson request;
    private final StoredJson placement;
    private final @Nullable StoredJson status;
    private @Nullable NetworkState state;

    Snapshot(NetworkRow row, StoredJson request, StoredJson placement, @Nullable StoredJson status) {
        this.row = row;
        this.request = request;
        this.placement = placement;
        this.status = status;
    }

    public NetworkRow row() {
        return row;
    }

    /** Its stations' {@code cached} and {@code available} mean nothing: those are in the {@link #state}. */
    public PlanRequest asPut() {
        return request.reserveAndParseRequest();
    }

    /** With the current placement and every outage, as it is planned. */
    public PlanRequest current() {
        PlanRequest put = asPut();
        return with(put, state().toPlan(put.scenario()));
    }

    boolean hasRequest(StoredJson other) {
        return Arrays.equals(request.compressed(), other.compressed());
    }

    public NetworkState state() {
        if (state == null) {
            state = new NetworkState(
                    placement.reserveAndParse(CachedSets.class),
                    status == null ? Status.NONE : status.reserveAndParse(Status.class));
        }
        return state;
    }

    /** Refuses with 404 before the first. */
    public String currentPlan() {
        return row.currentPlanOrRefuse();
    }

    public Amendment serving() {
        return state().serving();
    }

    public Amendment rolledOut() {
        return state().rolledOut();
    }

    static Scenario withoutState(Scenario scenario) {
        return scenario.withBaseStations(scenario.baseStations().stream()
                .map(station -> station.withCached(List.of()).withOutdated(null).withAvailable(null))
                .toList());
    }

    public static PlanRequest with(PlanRequest request, Scenario scenario) {
        return new PlanRequest(scenario, request.strategy(), request.options(), request.name(), null);
    }
}
