package dev.edgecache.service.networks.store;

import static java.util.Objects.requireNonNull;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.state.CachedSets;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.StationChange;
import dev.edgecache.service.web.RefusalException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * All that happened to a network, in order: a plan became current, it was put, a station went out or came back. A change
 * that moved a copy is a <em>revision</em>. Changes outlive plans, so a period can be settled from them alone.
 *
 * <p>A change holds only the stations that it touched. Now and then it also has the whole placement before it, from
 * which the later ones are rebuilt.
 */
@Component
public final class ChangeLog {
    private static final int CHANGES_PER_BASE = 128;
    private static final String COLUMNS =
            "network_id, sequence, changed_at, revision, cause, reason, plan, period_start, definition, adds, evictions, updates";

    /**
     * Why something changes.
     *
     * @param period only if a plan becomes current: the start of the period that pays for its fetches
     */
    record Occasion(
            Cause cause,
            @Nullable String reason,
            @Nullable String plan,
            @Nullable Instant period,
            Instant time,
            String definition) {}

    /** The migration describes the columns. */
    public record Change(
            String networkId,
            long sequence,
            Instant time,
            @Nullable Integer revision,
            Cause cause,
            @Nullable String reason,
            @Nullable String plan,
            String definition,
            int adds,
            int evictions,
            int updates) {}

    /**
     * What a change did.
     *
     * @param removed the stations that left the network
     * @param out the stations that are out of service afterwards
     */
    public record Content(
            List<StationChange> stations,
            List<StationChange> removed,
            Set<String> out,
            @Nullable List<List<String>> coalitions) {
        static Content between(CachedSets before, NetworkState after, boolean byPlan) {
            List<StationChange> removed = before.cached().keySet().stream()
                    .filter(id -> !after.placement().cached().containsKey(id))
                    .map(id -> new StationChange(id, List.of(), List.of(), before.at(id), List.of(), null))
                    .toList();
            return new Content(
                    before.changesTo(after.placement(), byPlan),
                    removed,
                    after.status().out(),
                    after.status().coalitions());
        }

        public CachedSets applyTo(CachedSets before) {
            return before.after(stations, removed);
        }

        boolean movesCopies() {
            return all().anyMatch(StationChange::movesCopies);
        }

        Stream<StationChange> all() {
            return Stream.concat(stations.stream(), removed.stream());
        }
    }

    private final Database database;

    ChangeLog(Database database) {
        this.database = database;
    }

    /** The caller holds the network's row, so no number is given twice. */
    void append(String networkId, Occasion occasion, CachedSets before, Content content, boolean isRevision) {
        record Last(long sequence, int revision, long time) {}
        Last last = database.query(
                        """
                select (select max(sequence) from network_changes where network_id = ?),
                    (select max(revision) from network_changes where network_id = ?),
                    (select max(changed_at) from network_changes where network_id = ?)""",
                        row -> new Last(row.getLong(1), row.getInt(2), row.getLong(3)),
                        networkId,
                        networkId,
                        networkId)
                .get(0);
        boolean hasBase = last.sequence() % CHANGES_PER_BASE == 0;
        Instant period = occasion.period();
        database.update(
                "insert into network_changes (" + COLUMNS
                        + ", base, content) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                networkId,
                last.sequence() + 1,
                // Replicas' clocks differ a little, and the order of times must be that of the changes.
                Math.max(last.time(), occasion.time().toEpochMilli()),
                isRevision ? last.revision() + 1 : null,
                occasion.cause().name(),
                occasion.reason(),
                occasion.plan(),
                period == null ? null : period.toEpochMilli(),
                occasion.definition(),
                content.all().mapToInt(station -> station.add().size()).sum(),
                content.all().mapToInt(station -> station.evict().size()).sum(),
                content.all().mapToInt(station -> station.update().size()).sum(),
                hasBase ? StoredJson.of(before).compressed() : null,
                StoredJson.of(content).compressed());
    }

    /** Latest first, from just below a number. */
    public List<Change> revisions(String networkId, int below, int limit) {
        return rows("revision < ? order by revision desc limit ?", networkId, below, limit);
    }

    public Optional<Change> revision(String networkId, int number) {
        return rows("revision = ?", networkId, number).stream().findFirst();
    }

    /**
     * The change whose placement ran in the period: the one in force when it began. If no plan was current by then, it is
     * the first plan for that period, and without one the last for an earlier period.
     */
    public Optional<Change> ranIn(String networkId, Instant periodStart) {
        long start = periodStart.toEpochMilli();
        return rows("changed_at <= ? order by changed_at desc, sequence desc limit 1", networkId, start).stream()
                .filter(change -> change.plan() != null)
                .findFirst()
                .or(() -> plansFor(networkId, periodStart).stream().findFirst())
                .or(() ->
                        rows("period_start < ? order by period_start desc, sequence desc limit 1", networkId, start)
                                .stream()
                                .findFirst());
    }

    /** The changes whose fetches this period pays for, in order. */
    public List<Change> plansFor(String networkId, Instant periodStart) {
        return rows("period_start = ? order by sequence", networkId, periodStart.toEpochMilli());
    }

    /** A period that a plan was made for, and when its last plan became current, in milliseconds. */
    public record Planned(Instant periodStart, long changedAt) {}

    /** Those that start in this time, which is in milliseconds. */
    public List<Planned> planned(String networkId, long from, long to) {
        return database.query(
                """
                select period_start, max(changed_at) from network_changes
                where network_id = ? and period_start >= ? and period_start < ? group by period_start""", row -> new Planned(Instant.ofEpochMilli(row.getLong(1)), row.getLong(2)), networkId, from, to);
    }

    /** The start of the first period that a plan was made for. No earlier one has a placement. */
    public Optional<Instant> firstPeriod(String networkId) {
        return database
                .query(
                        "select period_start from network_changes where network_id = ? and period_start is not null order by period_start limit 1",
                        row -> Instant.ofEpochMilli(row.getLong(1)),
                        networkId)
                .stream()
                .findFirst();
    }

    /** The change that made a plan current. */
    public Optional<Change> ofPlan(String networkId, String plan) {
        return rows("plan = ? order by sequence limit 1", networkId, plan).stream()
                .findFirst();
    }

    public Content content(Change change) {
        return database
                .query(
                        "select content from network_changes where network_id = ? and sequence = ?",
                        row -> new StoredJson(row.getBytes(1)),
                        change.networkId(),
                        change.sequence())
                .stream()
                .findFirst()
                .orElseThrow(ChangeLog::forgotten)
                .reserveAndParse(Content.class);
    }

    public CachedSets placementBefore(Change change) {
        record Step(@Nullable StoredJson base, StoredJson content) {}
        List<Step> steps = database.query(
                """
                select base, content from network_changes where network_id = ? and sequence <= ? and sequence >= (
                    select max(sequence) from network_changes where network_id = ? and sequence <= ? and base is not null)
                order by sequence""",
                row -> new Step(
                        row.getBytes(1) == null ? null : new StoredJson(row.getBytes(1)),
                        new StoredJson(row.getBytes(2))),
                change.networkId(),
                change.sequence(),
                change.networkId(),
                change.sequence());
        if (steps.isEmpty()) {
            throw forgotten();
        }
        CachedSets placement = requireNonNull(steps.get(0).base()).reserveAndParse(CachedSets.class);
        for (Step step : steps.subList(0, steps.size() - 1)) {
            placement = step.content().parse(Content.class).applyTo(placement);
        }
        return placement;
    }

    /** Every station as the change left it, and then those that it removed. */
    public List<StationChange> stations(Change change) {
        Content content = content(change);
        CachedSets after = content.applyTo(placementBefore(change));
        Map<String, StationChange> stations = new LinkedHashMap<>();
        after.cached().keySet().forEach(id -> stations.put(id, StationChange.none(after, id)));
        content.all().forEach(station -> stations.put(station.id(), station));
        return List.copyOf(stations.values());
    }

    /** Keeps a request as settlements need it, once for each digest. */
    void define(String networkId, Definition definition) {
        database.update(
                "insert into network_definitions values (?, ?, ?) on conflict do nothing",
                networkId,
                definition.digest(),
                definition.content().compressed());
    }

    /** A request without what a settlement takes from elsewhere: demand, placement and outages. */
    record Definition(String digest, StoredJson content) {
        static Definition of(PlanRequest request) {
            Scenario scenario = Snapshot.withoutState(request.scenario());
            PlanRequest bare = Snapshot.with(
                    request,
                    scenario.withUsers(scenario.users().stream()
                            .map(user -> user.withDemand(Map.of()))
                            .toList()));
            return new Definition(StoredJson.digest(bare), StoredJson.of(bare));
        }
    }

    public PlanRequest definition(String networkId, String digest) {
        return database
                .query(
                        "select content from network_definitions where network_id = ? and digest = ?",
                        row -> new StoredJson(row.getBytes(1)),
                        networkId,
                        digest)
                .stream()
                .findFirst()
                .orElseThrow(ChangeLog::forgotten)
                .reserveAndParseRequest();
    }

    /** The digests of all definitions: those after the change in order, and then the earlier ones, going back. */
    public List<String> definitionsAround(Change change) {
        return database.query("""
                select definition from network_changes where network_id = ? group by definition
                order by min(case when sequence > ? then sequence end) nulls last, max(sequence) desc""", row -> row.getString(1), change.networkId(), change.sequence());
    }

    /** Keeps what is needed to rebuild the placement of that time, and the latest revision. */
    void forgetBefore(String networkId, long time) {
        int forgotten = database.update("""
                delete from network_changes where network_id = ? and sequence < (
                    select max(sequence) from network_changes where network_id = ? and changed_at <= ? and base is not null
                    and sequence <= coalesce((select max(sequence) from network_changes where network_id = ? and revision is not null), sequence))""", networkId, networkId, time, networkId);
        if (forgotten > 0) {
            database.update("""
                    delete from network_definitions where network_id = ?
                    and digest not in (select definition from network_changes where network_id = ?)""", networkId, networkId);
        }
    }

    private List<Change> rows(String condition, Object... values) {
        return database.query(
                "select " + COLUMNS + " from network_changes where network_id = ? and " + condition,
                row -> new Change(
                        row.getString("network_id"),
                        row.getLong("sequence"),
                        Instant.ofEpochMilli(row.getLong("changed_at")),
                        Health.count(row, "revision"),
                        Cause.valueOf(row.getString("cause")),
                        row.getString("reason"),
                        row.getString("plan"),
                        row.getString("definition"),
                        row.getInt("adds"),
                        row.getInt("evictions"),
                        row.getInt("updates")),
                values);
    }

    private static RefusalException forgotten() {
        return new RefusalException(
                HttpStatus.CONFLICT, "", "The network, or that part of its past, was deleted during this request.");
    }
}
