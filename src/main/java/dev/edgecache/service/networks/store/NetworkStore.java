package dev.edgecache.service.networks.store;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.JobQueue;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.state.CachedSets;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Outage;
import dev.edgecache.service.networks.state.Status;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Reads, creates and deletes networks. All else that writes them is in {@link NetworkChanges}. */
@Component
public final class NetworkStore {
    private static final Pattern NAME = Pattern.compile("[a-z0-9]([-a-z0-9]{0,61}[a-z0-9])?");

    private final Database database;
    private final JobStore plans;
    private final JobQueue queue;
    private final NetworkLimits limits;

    NetworkStore(Database database, JobStore plans, JobQueue queue, NetworkLimits limits) {
        this.database = database;
        this.plans = plans;
        this.queue = queue;
        this.limits = limits;
    }

    public static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    /** Refuses with 404 if the caller has no such network. */
    public NetworkRow row(Caller caller, String name) {
        return (isName(name) ? rows("where caller = ? and name = ?", caller.id(), name) : List.<NetworkRow>of())
                .stream().findFirst().orElseThrow(() -> notFound(name));
    }

    /** Refuses with 404 if the caller has no such network. */
    public Snapshot snapshot(Caller caller, String name) {
        return find(caller, name).orElseThrow(() -> notFound(name));
    }

    /** Refuses with 404 before the first. */
    public String currentPlan(Caller caller, String name) {
        return row(caller, name).currentPlanOrRefuse();
    }

    public Optional<Snapshot> find(Caller caller, String name) {
        return isName(name) ? snapshot("where caller = ? and name = ?", caller.id(), name) : Optional.empty();
    }

    /** Holds the row until the transaction ends, so that writers of one network take turns on every replica. */
    Optional<Snapshot> locked(String id) {
        database.update("update networks set version = version where id = ?", id);
        return snapshot("where networks.id = ?", id);
    }

    private Optional<Snapshot> snapshot(String where, Object... values) {
        return database
                .query(
                        "select " + NetworkRow.COLUMNS + """
                , request.content as request, placement.content as placement, status.content as status from networks
                join network_bodies request on request.network_id = networks.id and request.kind = 'request'
                join network_bodies placement on placement.network_id = networks.id and placement.kind = 'placement'
                left join network_bodies status on status.network_id = networks.id and status.kind = 'status'
                """ + where,
                        row -> {
                            byte[] status = row.getBytes("status");
                            return new Snapshot(
                                    NetworkRow.from(row),
                                    new StoredJson(row.getBytes("request")),
                                    new StoredJson(row.getBytes("placement")),
                                    status == null ? null : new StoredJson(status));
                        },
                        values)
                .stream()
                .findFirst();
    }

    NetworkRow row(String id) {
        return rows("where id = ?", id).get(0);
    }

    /** In the order of their names. */
    public List<NetworkRow> list(Caller caller, String after, int limit) {
        return rows("where caller = ? and name > ? order by name limit ?", caller.id(), after, limit);
    }

    /** The network with its drains, and the placement that it had before it had a history. Stations that came later are empty. */
    public PlanRequest atStart(Snapshot network) {
        CachedSets start = body(network.row().id(), "start")
                .map(json -> json.reserveAndParse(CachedSets.class))
                .orElse(CachedSets.NONE);
        PlanRequest put = network.asPut();
        return Snapshot.with(
                put,
                NetworkState.toPlan(
                        put.scenario(),
                        new CachedSets(start.cached(), Map.of()),
                        network.state().status().out(Outage.Source.DRAINED)));
    }

    /** False if the caller has one of that name. The transaction must go on to fill it. */
    boolean create(Caller caller, String name, String id, StoredJson request) {
        database.takeTurn();
        List<String> names =
                database.query("select name from networks where caller = ?", row -> row.getString(1), caller.id());
        if (names.contains(name)) {
            return false;
        } else if (names.size() >= limits.perCaller()) {
            throw new TooLargeException(
                    "",
                    "You have " + names.size() + " networks, and the limit is " + limits.perCaller()
                            + " (setting planner.networks.per-caller). Delete one, or raise the limit.");
        }
        database.update("""
                insert into networks (id, caller, name, name_scope, version, period_seconds, strategy, base_stations, users, services, updated_at)
                values (?, ?, ?, ?, 0, 0, 'COOPERATIVE', 0, 0, 0, 0)""", id, caller.id(), name, caller.id());
        putBody(id, "request", request);
        putBody(id, "placement", StoredJson.of(CachedSets.NONE));
        return true;
    }

    /**
     * Forgets the network with its history and replays.
     *
     * @param precondition throws unless the network, as it now stands, may go
     * @return the replays
     */
    public List<JobRow> delete(NetworkRow network, Consumer<NetworkRow> precondition) {
        return database.inTransaction(() -> {
            lock(network);
            precondition.accept(row(network.id()));
            List<JobRow> replays = plans.replaysOf(network.id(), Integer.MAX_VALUE);
            replays.forEach(queue::delete);
            database.update("delete from networks where id = ?", network.id());
            return replays;
        });
    }

    /** Holds the row until the transaction ends, and makes sure that periods still mean what they did. */
    void lock(NetworkRow network) {
        if (database.update(
                        "update networks set version = version where id = ? and period_seconds = ?",
                        network.id(),
                        network.periodSeconds())
                == 0) {
            throw new RefusalException(
                    HttpStatus.CONFLICT,
                    "",
                    "The network was deleted, or its periodSeconds changed, during this request. Send it again.");
        }
    }

    Optional<StoredJson> body(String networkId, String kind) {
        return database
                .query(
                        "select content from network_bodies where network_id = ? and kind = ?",
                        row -> new StoredJson(row.getBytes(1)),
                        networkId,
                        kind)
                .stream()
                .findFirst();
    }

    void putBody(String networkId, String kind, StoredJson content) {
        database.update(
                "insert into network_bodies values (?, ?, ?) on conflict (network_id, kind) do update set content = excluded.content",
                networkId,
                kind,
                content.compressed());
    }

    void putStatus(String networkId, Status status) {
        putBody(networkId, "status", StoredJson.of(status));
        database.update(
                "update networks set stations_out = ? where id = ?",
                status.out().size(),
                networkId);
    }

    private List<NetworkRow> rows(String where, Object... values) {
        return database.query("select " + NetworkRow.COLUMNS + " from networks " + where, NetworkRow::from, values);
    }

    private static RefusalException notFound(String name) {
        return new RefusalException(
                HttpStatus.NOT_FOUND,
                "",
                "You have no network " + quote(name) + ". Check its name in the list of your networks.");
    }
}
