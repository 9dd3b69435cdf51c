package dev.edgecache.service.networks.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.billing.Bill;
import dev.edgecache.planning.Fetch;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.ServiceCosts;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.state.NetworkState;
import java.time.Instant;
import java.util.List;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.stereotype.Component;

/**
 * Completes the networks that a version without revisions stored, before anything else reads them or a plan expires. Their
 * plans become changes, of which the current one is revision 1, and their settlements become bills. Each network is one
 * transaction, so a start that is killed goes on where it stopped.
 */
@Component
record ReleasedNetworks(
        Database database, NetworkStore networks, NetworkChanges changes, ChangeLog log, BillStore bills, JobStore jobs)
        implements InitializingBean {

    @Override
    public void afterPropertiesSet() {
        for (String id : database.query("select id from networks where definition = ''", row -> row.getString(1))) {
            database.inTransaction(() -> {
                networks.locked(id)
                        .filter(network -> network.row().definition().isEmpty())
                        .ifPresent(this::complete);
                return id;
            });
        }
    }

    private void complete(Snapshot network) {
        NetworkRow row = network.row();
        NetworkState state = NetworkState.NONE;
        for (JobRow job : jobs.succeededOf(row.id())) {
            if (Boolean.TRUE.equals(job.becameCurrent())) {
                state = addPlan(row, job, state);
            } else if (job.origin().kind() == JobKind.SETTLEMENT) {
                addBill(job);
            }
        }
        PlanRequest put = network.asPut();
        PlanRequest request = Snapshot.with(put, withZerosStated(put.scenario()));
        NetworkState now = state.carriedInto(network.state().placement().applyTo(request.scenario()), row.updatedAt());
        var content = ChangeLog.Content.between(state.placement(), now, false);
        String digest = define(row, request);
        log.append(
                row.id(),
                new ChangeLog.Occasion(Cause.REPORT, null, row.currentPlan(), null, row.updatedAt(), digest),
                state.placement(),
                content,
                content.movesCopies());
        networks.putBody(row.id(), "request", StoredJson.of(request));
        networks.putBody(row.id(), "placement", StoredJson.of(now.placement()));
        networks.putStatus(row.id(), now.status());
        database.update("update networks set definition = ? where id = ?", digest, row.id());
    }

    /** Two changes: to what the plan started from, and then the plan. */
    private NetworkState addPlan(NetworkRow network, JobRow plan, NetworkState earlier) {
        PlanRequest request = jobs.request(plan).orElseThrow().parseRequest();
        Result result = jobs.result(plan).orElseThrow().parse(Result.class);
        Instant time = requireNonNull(plan.finishedAt());
        String digest = define(network, request);
        // That version rolled a new image out with the next plan, at every station.
        NetworkState before = NetworkState.NONE.carriedInto(request.scenario(), time);
        NetworkState after = before.after(result);
        log.append(
                network.id(),
                new ChangeLog.Occasion(Cause.REPORT, null, null, null, time, digest),
                earlier.placement(),
                ChangeLog.Content.between(earlier.placement(), before, false),
                false);
        log.append(
                network.id(),
                new ChangeLog.Occasion(
                        Cause.PLAN,
                        null,
                        plan.id(),
                        requireNonNull(plan.origin().network()).start(),
                        time,
                        digest),
                before.placement(),
                ChangeLog.Content.between(before.placement(), after, true),
                plan.id().equals(network.currentPlan()));
        changes.notePlan(network.id(), result, time);
        return after;
    }

    private void addBill(JobRow settlement) {
        PlanRequest request = jobs.request(settlement).orElseThrow().parseRequest();
        Result result = jobs.result(settlement).orElseThrow().parse(Result.class);
        if (Bill.isSound(settlement.strategy(), result.search().stoppedBy())) {
            List<ServiceCosts> byService = ServiceCosts.of(
                    PlacedNetwork.of(request, result), Fetch.of(request.scenario(), result.baseStations()));
            bills.put(
                    settlement,
                    settlement.createdAt().toEpochMilli(),
                    Bill.of(result.payments(), result.totals(), byService));
        }
    }

    /** That version took 0 for a {@code lateCost} or a cloud's {@code latencyMs} that must now be stated. */
    private static Scenario withZerosStated(Scenario stored) {
        if (stored.services().stream().allMatch(service -> service.maxLatencyMs() == null)) {
            return stored;
        }
        List<Service> services = stored.services().stream()
                .map(service -> service.maxLatencyMs() == null
                        ? service
                        : new Service(
                                service.id(),
                                service.size(),
                                service.inputBits(),
                                service.workload(),
                                service.benefit(),
                                service.fetchCost(),
                                service.retired(),
                                service.image(),
                                service.latencyCost(),
                                service.maxLatencyMs(),
                                requireNonNullElse(service.lateCost(), 0.0),
                                service.holdCost(),
                                service.layers()))
                .toList();
        var cloud = new Cloud(
                stored.cloud().unitCost(), requireNonNullElse(stored.cloud().latencyMs(), 0.0));
        return new Scenario(
                services,
                stored.baseStations(),
                stored.users(),
                cloud,
                stored.radio(),
                stored.association(),
                stored.uncovered(),
                stored.horizonPeriods(),
                stored.layers(),
                stored.replicas(),
                stored.maxFetchOutlay(),
                stored.xyInMetres());
    }

    private String define(NetworkRow network, PlanRequest request) {
        ChangeLog.Definition definition = ChangeLog.Definition.of(request);
        log.define(network.id(), definition);
        return definition.digest();
    }
}
