package dev.edgecache.service.networks.store;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.planning.Result;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobQueue;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.support.HeapMeter;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Reads and writes networks. Whatever changes a placement names the version that it started from, and holds only if that
 * is still the network's, so two writers never mix.
 */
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
        String id = row(caller, name).currentPlan();
        if (id == null) {
            throw new RefusalException(
                    HttpStatus.NOT_FOUND,
                    "",
                    "The network " + quote(name) + " has no current plan yet. Post to /v1/networks/" + name
                            + "/plans.");
        }
        return id;
    }

    public Optional<Snapshot> find(Caller caller, String name) {
        if (!isName(name)) {
            return Optional.empty();
        }
        return database
                .query(
                        "select " + NetworkRow.COLUMNS + """
                , request.content as request, placement.content as placement from networks
                join network_bodies request on request.network_id = networks.id and request.kind = 'request'
                join network_bodies placement on placement.network_id = networks.id and placement.kind = 'placement'
                where caller = ? and name = ?""",
                        row -> new Snapshot(
                                NetworkRow.from(row),
                                new StoredJson(row.getBytes("request")),
                                new StoredJson(row.getBytes("placement"))),
                        caller.id(),
                        name)
                .stream()
                .findFirst();
    }

    /** In the order of their names. */
    public List<NetworkRow> list(Caller caller, String after, int limit) {
        return rows("where caller = ? and name > ? order by name limit ?", caller.id(), after, limit);
    }

    /**
     * Stores a valid request whose stations all have {@code cached}.
     *
     * @param replaced the network that the request was merged with, or null if there was none
     * @return empty if that has changed meanwhile, and nothing was stored
     */
    public Optional<NetworkRow> put(
            Caller caller,
            String name,
            @Nullable NetworkRow replaced,
            PlanRequest request,
            long periodSeconds,
            ZoneId timeZone) {
        StoredJson stored = StoredJson.of(request);
        StoredJson placement = StoredJson.of(CachedSets.of(request.scenario()));
        Scenario scenario = request.scenario();
        String id = replaced == null ? UUID.randomUUID().toString() : replaced.id();
        return database.inTransaction(() -> {
            if (replaced == null && !create(caller, name, id)) {
                return Optional.empty();
            }
            int changed = database.update(
                    """
                    update networks set version = version + 1, period_seconds = ?, time_zone = ?, strategy = ?, base_stations = ?,
                        users = ?, services = ?, updated_at = ?
                    where id = ? and version = ?""",
                    periodSeconds,
                    timeZone.getId(),
                    request.strategy().name(),
                    scenario.baseStations().size(),
                    scenario.users().size(),
                    scenario.services().size(),
                    database.now(),
                    id,
                    replaced == null ? 0L : replaced.version());
            if (changed == 0) {
                return Optional.empty();
            }
            NetworkRow row = rows("where id = ?", id).get(0);
            if (replaced != null && row.history() != null && periodSeconds != replaced.periodSeconds()) {
                throw new RefusalException(
                        HttpStatus.UNPROCESSABLE_CONTENT,
                        "/periodSeconds",
                        "periodSeconds is " + periodSeconds + ", but the network has a history in periods of "
                                + replaced.periodSeconds() + " s. Keep that, or delete its demand first.");
            }
            putBody(id, "request", stored);
            putBody(id, "placement", placement);
            if (row.history() == null) {
                putBody(id, "start", placement);
            }
            return Optional.of(row);
        });
    }

    /** The network with the placement that it had before it had a history. Stations that came later are empty. */
    public PlanRequest atStart(Snapshot network, HeapMeter heap) {
        Optional<StoredJson> start = body(network.row().id(), "start");
        start.ifPresent(json -> heap.charge(json.parsedHeapBytes()));
        return start.map(json -> json.parse(CachedSets.class))
                .orElse(CachedSets.NONE)
                .replace(network.asPut(heap));
    }

    private boolean create(Caller caller, String name, String id) {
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
                values (?, ?, ?, ?, 0, 0, '', 0, 0, 0, 0)""", id, caller.id(), name, caller.id());
        return true;
    }

    /** Call it in the transaction that ends the plan. False if the network has changed since the plan was posted. */
    public boolean makeCurrent(String planId, JobOrigin.NetworkPeriods network, Result result) {
        boolean unchanged = database.update(
                        "update networks set version = version + 1, current_plan = ?, updated_at = ? where id = ? and version = ?",
                        planId,
                        database.now(),
                        network.id(),
                        network.version())
                > 0;
        if (unchanged) {
            putBody(network.id(), "placement", StoredJson.of(CachedSets.of(result)));
        }
        database.update("update plans set became_current = ? where id = ?", unchanged, planId);
        return unchanged;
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
            precondition.accept(rows("where id = ?", network.id()).get(0));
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

    private List<NetworkRow> rows(String where, Object... values) {
        return database.query("select " + NetworkRow.COLUMNS + " from networks " + where, NetworkRow::from, values);
    }

    private static RefusalException notFound(String name) {
        return new RefusalException(
                HttpStatus.NOT_FOUND,
                "",
                "You have no network " + quote(name) + ". /v1/networks lists yours, and PUT stores one.");
    }
}
