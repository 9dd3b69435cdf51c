package dev.edgecache.service.networks.store;

import static java.util.Objects.requireNonNull;

import dev.edgecache.model.Shortfall;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Outage;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Every way in which a network changes. Each holds the network's row, and writes the new state and its entry in the
 * {@link ChangeLog} in one transaction. So no placement is ever current without its revision.
 *
 * <p>The network's version rises with all that a plan is made from, except observations: those come every minute, and
 * the routing follows them whichever plan is current. A plan can be applied only to the version that it was made from.
 */
@Component
public final class NetworkChanges {
    private final Database database;
    private final NetworkStore networks;
    private final ChangeLog log;
    private final BillStore bills;
    private final JobStore jobs;
    private final NetworkLimits limits;

    NetworkChanges(
            Database database,
            NetworkStore networks,
            ChangeLog log,
            BillStore bills,
            JobStore jobs,
            NetworkLimits limits) {
        this.database = database;
        this.networks = networks;
        this.log = log;
        this.bills = bills;
        this.jobs = jobs;
        this.limits = limits;
    }

    /**
     * Stores a request that is valid together with the state of {@code replaced}, which is null for a new network.
     *
     * @return empty if the network has changed meanwhile, and nothing was stored
     */
    public Optional<NetworkRow> put(
            Caller caller,
            String name,
            @Nullable NetworkRow replaced,
            PlanRequest request,
            NetworkRow.Settings settings) {
        Scenario scenario = request.scenario();
        StoredJson stored = StoredJson.of(Snapshot.with(request, Snapshot.withoutState(scenario)));
        ChangeLog.Definition definition = ChangeLog.Definition.of(request);
        String id = replaced == null ? UUID.randomUUID().toString() : replaced.id();
        return database.inTransaction(() -> {
            if (replaced == null && !networks.create(caller, name, id, stored)) {
                return Optional.empty();
            }
            return networks.locked(id)
                    .filter(network -> replaced == null
                            || replaced.etag().equals(network.row().etag()))
                    .map(network -> {
                        NetworkRow row = network.row();
                        if (row.history() != null && settings.periodSeconds() != row.periodSeconds()) {
                            throw new RefusalException(
                                    HttpStatus.UNPROCESSABLE_CONTENT,
                                    "/periodSeconds",
                                    "periodSeconds is " + settings.periodSeconds()
                                            + ", but the network has a history in periods of " + row.periodSeconds()
                                            + " s. Keep that, or delete its demand first.");
                        }
                        database.update(
                                """
                        update networks set period_seconds = ?, time_zone = ?, approval = ?, max_evicted_share = ?, strategy = ?,
                            base_stations = ?, users = ?, services = ?, definition = ?, updated_at = ?, touches = touches + 1
                        where id = ?""",
                                settings.periodSeconds(),
                                settings.timeZone().getId(),
                                settings.approval().name(),
                                settings.maxEvictedShare(),
                                request.strategy().name(),
                                scenario.baseStations().size(),
                                scenario.users().size(),
                                scenario.services().size(),
                                definition.digest(),
                                database.now(),
                                id);
                        NetworkState after = network.state().carriedInto(scenario, now());
                        if (row.history() == null) {
                            networks.putBody(id, "start", StoredJson.of(after.placement()));
                        }
                        boolean isEdited = !network.hasRequest(stored) || !settings.equals(row.settings());
                        if (isEdited) {
                            networks.putBody(id, "request", stored);
                            log.define(id, definition);
                        }
                        return write(network, after, report(row, null, definition.digest()), isEdited);
                    });
        });
    }

    /**
     * Takes in what a caller says of the stations.
     *
     * @param precondition throws unless the network, as it now stands, may be changed
     */
    public Snapshot report(
            NetworkRow seen,
            Consumer<NetworkRow> precondition,
            @Nullable String reason,
            UnaryOperator<NetworkState> edit) {
        return database.inTransaction(() -> {
            Snapshot network = locked(seen);
            precondition.accept(network.row());
            write(
                    network,
                    edit.apply(network.state()),
                    report(network.row(), reason, network.row().definition()),
                    false);
            return locked(seen);
        });
    }

    public NetworkRow pause(NetworkRow seen, Consumer<NetworkRow> precondition, boolean paused) {
        return database.inTransaction(() -> {
            precondition.accept(locked(seen).row());
            database.update("update networks set paused = ?, touches = touches + 1 where id = ?", paused, seen.id());
            return networks.row(seen.id());
        });
    }

    /** Applies or holds a plan, in the transaction that ends it. False if it came too late for either. */
    public boolean conclude(JobRow plan, Result result) {
        JobOrigin.NetworkPeriods origin = requireNonNull(plan.origin().network());
        database.update("update plans set became_current = false where id = ?", plan.id());
        if (plan.origin().dryRun()) {
            return true;
        }
        Snapshot network = networks.locked(origin.id())
                .filter(found -> found.row().version() == origin.version())
                .orElse(null);
        if (network == null) {
            return false;
        }
        Holds.reason(network.row(), network.state(), result)
                .ifPresentOrElse(
                        reason -> {
                            database.update("update plans set held = ? where id = ?", reason, plan.id());
                            database.update(
                                    "update networks set held_plan = ?, held_plans = held_plans + 1 where id = ?",
                                    plan.id(),
                                    origin.id());
                        },
                        () -> makeCurrent(network, plan, result, Cause.PLAN, null));
        return true;
    }

    /** Applies a plan that has succeeded, whatever would hold it. Refuses with 409 if the network has changed since. */
    public JobRow apply(
            NetworkRow seen,
            Consumer<NetworkRow> precondition,
            JobRow plan,
            Result result,
            Cause cause,
            @Nullable String reason) {
        return database.inTransaction(() -> {
            Snapshot network = locked(seen);
            if (plan.id().equals(network.row().currentPlan())) {
                return plan; // A retry.
            }
            precondition.accept(network.row());
            if (network.row().version()
                    != requireNonNull(plan.origin().network()).version()) {
                throw new RefusalException(
                        HttpStatus.CONFLICT,
                        "",
                        cause == Cause.ROLLBACK
                                ? "The network changed during the rollback, so nothing was done. Try again."
                                : "The network or its placement has changed since this plan was made. Plan it again.");
            }
            database.update(
                    "update networks set paused = paused or ? where id = ?", cause == Cause.ROLLBACK, seen.id());
            makeCurrent(network, plan, result, cause, reason);
            return jobs.findOfAnyCaller(plan.id()).orElseThrow();
        });
    }

    /** For the metrics. */
    public void noteForecast(NetworkRow network, @Nullable Double error, int missingSeries) {
        database.update(
                "update networks set forecast_error = ?, missing_series = ? where id = ?",
                error,
                missingSeries,
                network.id());
    }

    private void makeCurrent(Snapshot network, JobRow plan, Result result, Cause cause, @Nullable String reason) {
        NetworkRow row = network.row();
        if (database.update("update plans set became_current = true, held = null where id = ?", plan.id()) == 0) {
            throw new RefusalException(
                    HttpStatus.CONFLICT, "", "The plan has just expired or been deleted. Plan the network again.");
        }
        database.update("update networks set current_plan = ? where id = ?", plan.id(), row.id());
        notePlan(row.id(), result, now());
        // A plan that is approved late must not put its fetches into a period that is billed already.
        Instant period = bills.firstUnbilled(
                row.id(), requireNonNull(plan.origin().network()).start());
        write(
                network,
                network.state().after(result),
                new ChangeLog.Occasion(cause, reason, plan.id(), period, now(), row.definition()),
                true);
    }

    void notePlan(String networkId, Result plan, Instant time) {
        database.update(
                "update networks set planned_at = ?, promised_cost = ?, late_tasks = ?, shortfall = ? where id = ?",
                time.toEpochMilli(),
                plan.totals().cost(),
                plan.totals().lateTasks(),
                Stream.ofNullable(plan.shortfall())
                        .flatMap(List::stream)
                        .mapToInt(Shortfall::missing)
                        .sum(),
                networkId);
    }

    /** {@code isNewVersion} holds even if the state stays the same. */
    private NetworkRow write(Snapshot network, NetworkState after, ChangeLog.Occasion occasion, boolean isNewVersion) {
        String id = network.row().id();
        NetworkState before = network.state();
        var content = ChangeLog.Content.between(before.placement(), after, occasion.period() != null);
        boolean raisesVersion = isNewVersion
                || content.all().findAny().isPresent()
                || !before.status()
                        .out(Outage.Source.DRAINED)
                        .equals(after.status().out(Outage.Source.DRAINED));
        if (raisesVersion) {
            database.update(
                    "update networks set version = version + 1, held_plan = null, updated_at = ? where id = ?",
                    database.now(),
                    id);
            networks.putBody(id, "placement", StoredJson.of(after.placement()));
        }
        if (!after.status().equals(before.status())) {
            networks.putStatus(id, after.status());
        }
        if (raisesVersion || !content.out().equals(before.status().out())) {
            log.append(id, occasion, before.placement(), content, content.movesCopies());
            forgetOld(network.row());
        }
        return networks.row(id);
    }

    /** Changes and bills are kept for as long as the history of demand is. */
    private void forgetOld(NetworkRow network) {
        long time = database.now() - limits.historyAge().toMillis();
        NetworkRow.Span history = network.history();
        time = history == null
                ? time
                : Math.min(time, network.startOf(history.first()).toEpochMilli());
        log.forgetBefore(network.id(), time);
        bills.forgetBefore(network.id(), time);
    }

    private ChangeLog.Occasion report(NetworkRow network, @Nullable String reason, String definition) {
        return new ChangeLog.Occasion(Cause.REPORT, reason, network.currentPlan(), null, now(), definition);
    }

    private Snapshot locked(NetworkRow seen) {
        return networks.locked(seen.id())
                .orElseThrow(() ->
                        new RefusalException(HttpStatus.CONFLICT, "", "The network was deleted during this request."));
    }

    public Instant now() {
        return Instant.ofEpochMilli(database.now());
    }
}
