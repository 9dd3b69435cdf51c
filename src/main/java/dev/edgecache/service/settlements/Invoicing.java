package dev.edgecache.service.settlements;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.billing.Bill;
import dev.edgecache.billing.Statement;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Faults;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.networks.demand.PeriodRange;
import dev.edgecache.service.networks.store.BillStore;
import dev.edgecache.service.networks.store.ChangeLog;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Adds up bills, one at a time, and sees to it that no period is billed twice. */
@Component
record Invoicing(
        JobStore store, OwnJobs plans, BillStore bills, HistoryStore history, ChangeLog log, PeriodTerms terms) {
    static final int MOST_PLANS = 10_000;
    private static final double SMALLEST_UNIT = 1e-12;

    /** An owner's or a service's sums, and its entries in the answer. */
    private static final int LINE_BYTES = 1500;

    private static final int PERIOD_BYTES = 500;

    @Schema(description = "The plans to add up.")
    record StatementRequest(
            @Schema(description = "Ids of 1 to " + MOST_PLANS + " plans or settlements that have succeeded.")
            List<String> plans,

            @Schema(description = "Payments are rounded to multiples of this, in cost units.") @Default("0.01")
            double unit) {}

    /** The little of a result that says how it ended. */
    record Searched(Search search) {
        record Search(StoppedBy stoppedBy) {}
    }

    StatementView ofPlans(Caller caller, StatementRequest request) {
        Faults faults = new Faults();
        checkUnit(request.unit(), message -> faults.add("/unit", message));
        if (request.plans().isEmpty() || request.plans().size() > MOST_PLANS) {
            faults.add("/plans", "plans has " + request.plans().size() + " ids. Give 1 to " + MOST_PLANS + ".");
        }
        faults.throwIfAny();
        List<JobRow> rows = rows(caller, request.plans(), faults);
        Statement.Builder sum = builder(request.unit());
        List<BillStore.SettledPeriod> periods = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            JobRow plan = rows.get(i);
            StoredJson result = plans.result(plan);
            if (plan.origin().settles() != null
                    && !Bill.isSound(
                            plan.strategy(),
                            result.parse(Searched.class).search().stoppedBy())) {
                faults.add(
                        "/plans/" + i,
                        "The settlement " + plan.id()
                                + " was stopped, so its side payments may be wrong. Settle its plan again.");
            }
            add(sum, result);
            JobOrigin.NetworkPeriods period = plan.origin().network();
            if (period != null) {
                periods.add(new BillStore.SettledPeriod(period.start(), period.end(), plan.id()));
            }
        }
        faults.throwIfAny();
        return StatementView.of(sum.build(), rows.size(), periods, null);
    }

    /** Of the periods in the range, which may be open at either end. */
    StatementView ofNetwork(NetworkRow network, PeriodRange range, double unit) {
        checkUnit(unit, message -> {
            throw new RefusalException(HttpStatus.BAD_REQUEST, "", "The parameter " + message);
        });
        Statement.Builder sum = builder(unit);
        List<BillStore.SettledPeriod> settled = new ArrayList<>();
        Map<Instant, Long> cutOffs = new HashMap<>();
        long from = millis(network, range.from());
        long to = millis(network, range.to());
        bills.read(network.id(), from, to, billed -> {
            add(sum, billed.bill());
            settled.add(billed.period());
            cutOffs.put(billed.period().periodStart(), billed.cutOff());
        });
        Map<Instant, Long> changedAt = new TreeMap<>();
        history.recorded(network.id(), range.from(), range.to())
                .forEach(recorded -> changedAt.put(network.startOf(recorded.period()), recorded.changedAt()));
        Set<Instant> recorded = Set.copyOf(changedAt.keySet());
        log.planned(network.id(), from, to)
                .forEach(plan -> changedAt.merge(plan.periodStart(), plan.changedAt(), Math::max));

        var open = new StatementView.Open(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                log.firstPeriod(network.id()).orElse(null));
        changedAt.forEach((start, time) -> {
            Long cutOff = cutOffs.get(start);
            if (cutOff != null) {
                if (time > cutOff) {
                    open.outdated().add(start);
                }
            } else if (recorded.contains(start)) {
                open.unsettled().add(start);
            } else if (terms.isPassedOver(network, network.periodOf(start), time)) {
                open.unrecorded().add(start);
            }
        });
        return StatementView.of(sum.build(), settled.size(), settled, open);
    }

    private static long millis(NetworkRow network, long period) {
        return period == Long.MIN_VALUE || period == Long.MAX_VALUE
                ? period
                : network.startOf(period).toEpochMilli();
    }

    private static void add(Statement.Builder sum, StoredJson bill) {
        int lines = sum.lines();
        RequestHeap.briefly(() -> sum.add(bill.reserveAndParse(Bill.class)));
        RequestHeap.reserve(PERIOD_BYTES + (long) LINE_BYTES * (sum.lines() - lines));
    }

    private static void checkUnit(double unit, Consumer<String> refusal) {
        if (!(unit >= SMALLEST_UNIT && Double.isFinite(unit))) {
            refusal.accept("unit is " + Wording.number(unit) + ". Give " + SMALLEST_UNIT
                    + " or more, such as 0.01 for cents.");
        }
    }

    private static Statement.Builder builder(double unit) {
        return new Statement.Builder(new BigDecimal(Wording.number(unit)));
    }

    private List<JobRow> rows(Caller caller, List<String> ids, Faults faults) {
        Set<String> listed = new HashSet<>(ids);
        List<JobRow> rows = new ArrayList<>();
        Map<String, String> billedBy = new HashMap<>();
        for (int i = 0; i < ids.size() && !faults.isFull(); i++) {
            String id = ids.get(i);
            String pointer = "/plans/" + i;
            JobRow plan = store.find(caller, id).orElse(null);
            if (plan == null) {
                faults.add(
                        pointer,
                        "You have no plan " + quote(id)
                                + ". It may have expired (setting planner.retention.max-age) or been deleted.");
            } else if (plan.status() != JobStatus.SUCCEEDED) {
                faults.add(
                        pointer,
                        "The plan " + id + " is " + plan.status()
                                + ", so it has no payments. Wait for it, or leave it out.");
            } else {
                String other = billedBy.putIfAbsent(periodOf(caller, plan), id);
                if (other == null && listed.contains(plan.origin().settles())) {
                    other = plan.origin().settles();
                }
                if (other != null) {
                    faults.add(
                            pointer,
                            other.equals(id)
                                    ? "The plan " + id + " is named twice. Name it once."
                                    : "The plans " + other + " and " + id
                                            + " would bill one period twice. Keep only its latest settlement.");
                }
                rows.add(plan);
            }
        }
        faults.throwIfAny();
        return rows;
    }

    /** A network's period if that is known. Otherwise a plan stands for its own period. */
    private String periodOf(Caller caller, JobRow plan) {
        JobOrigin.NetworkPeriods period = plan.origin().network();
        String settles = plan.origin().settles();
        if (period != null) {
            return period.id() + " " + period.start();
        }
        return settles == null
                ? plan.id()
                : store.find(caller, settles)
                        .map(settled -> periodOf(caller, settled))
                        .orElse(settles);
    }
}
