package dev.edgecache.service.settlements;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.billing.Statement;
import dev.edgecache.planning.Payment;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.support.HeapMeter;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Adds up the payments of a caller's plans, one plan at a time, and sees to it that nothing is billed twice unnoticed. */
@Component
final class Invoicing {
    static final int MOST_PLANS = 10_000;
    private static final double SMALLEST_UNIT = 1e-12;
    /** An owner's sums, and its entries in the answer. */
    private static final int OWNER_BYTES = 1500;

    @Schema(description = "The plans to add up.")
    record StatementRequest(
            @Schema(description = "Ids of 1 to " + MOST_PLANS + " plans or settlements that have succeeded.")
            List<String> plans,

            @Schema(description = "Amounts are rounded to multiples of this, in cost units.") @Default("0.01")
            double unit) {}

    @Schema(
            name = "Statement",
            description = "The payments of several plans, added up. Every amount is a multiple of `unit`.")
    record StatementView(
            @Schema(description = "The unit of rounding, in cost units.")
            BigDecimal unit,

            @Schema(description = "One entry an owner, by id.")
            List<Statement.StatementPayment> payments,

            @Schema(description = "Who pays whom, to clear every `netTransfer` exactly.")
            List<Statement.StatementTransfer> transfers,

            @Schema(description = "Plans that may not belong in it.")
            List<Warning> warnings) {}

    /** The little of a result that is needed here. */
    record Payments(List<Payment> payments, Search search) {
        record Search(StoppedBy stoppedBy) {}
    }

    private final JobStore store;
    private final OwnJobs plans;

    Invoicing(JobStore store, OwnJobs plans) {
        this.store = store;
        this.plans = plans;
    }

    StatementView addUp(Caller caller, StatementRequest request, HeapMeter heap) {
        Warnings warnings = new Warnings();
        List<JobRow> rows = rows(caller, request, warnings);
        var sum = new Statement.Builder(new BigDecimal(Wording.number(request.unit())));
        Set<String> owners = new HashSet<>();
        long largest = 0;
        for (JobRow plan : rows) {
            StoredJson result = plans.result(plan);
            long bytes = result.parsedHeapBytes();
            heap.charge(Math.max(0, bytes - largest));
            largest = Math.max(largest, bytes);
            Payments read = result.parse(Payments.class);
            if (plan.origin().settles() != null && read.search().stoppedBy() == StoppedBy.STOPPED) {
                warnings.add(
                        "SETTLEMENT_STOPPED",
                        "/plans",
                        () -> "The settlement " + plan.id()
                                + " was stopped, so what each owner earns alone may be too low. Settle its plan again.");
            }
            List<Payment> payments = read.payments();
            payments.forEach(payment -> heap.charge(owners.add(payment.owner()) ? OWNER_BYTES : 0));
            sum.add(payments);
        }
        Statement statement = sum.build();
        return new StatementView(statement.unit(), statement.payments(), statement.transfers(), warnings.list());
    }

    private List<JobRow> rows(Caller caller, StatementRequest request, Warnings warnings) {
        Faults faults = new Faults();
        if (request.unit() < SMALLEST_UNIT) {
            faults.add(
                    "/unit",
                    "unit is " + Wording.number(request.unit()) + ". Give " + SMALLEST_UNIT
                            + " or more, such as 0.01 for cents.");
        }
        if (request.plans().isEmpty() || request.plans().size() > MOST_PLANS) {
            faults.add("/plans", "plans has " + request.plans().size() + " ids. Give 1 to " + MOST_PLANS + ".");
        }
        faults.throwIfAny();
        Map<String, JobRow> rows = new LinkedHashMap<>();
        Map<String, String> billedBy = new HashMap<>();
        for (int i = 0; i < request.plans().size() && !faults.isFull(); i++) {
            String id = request.plans().get(i);
            JobRow plan = store.find(caller, id).orElse(null);
            if (plan == null) {
                faults.add(
                        "/plans/" + i,
                        "You have no plan " + quote(id)
                                + ". It may have expired (setting planner.retention.max-age) or been deleted.");
            } else if (plan.status() != JobStatus.SUCCEEDED) {
                faults.add(
                        "/plans/" + i,
                        "The plan " + id + " is " + plan.status()
                                + ", so it has no payments. Wait for it, or leave it out.");
            } else if (rows.put(id, plan) != null) {
                faults.add("/plans/" + i, "The plan " + id + " is named twice. Name it once.");
            } else {
                String other = billedBy.putIfAbsent(billed(plan), id);
                if (other != null) {
                    warnings.add(
                            "BILLED_TWICE",
                            "/plans/" + i,
                            () -> "The plans " + other + " and " + id
                                    + " are about the same period or the same plan, and both were added. If one corrects the other, leave the other out.");
                }
            }
        }
        faults.throwIfAny();
        return List.copyOf(rows.values());
    }

    /** A network's period if that is known, and else the plan that was run. */
    private static String billed(JobRow plan) {
        JobOrigin.NetworkPeriods period = plan.origin().network();
        return period != null
                ? period.id() + " " + period.start()
                : requireNonNullElse(plan.origin().settles(), plan.id());
    }
}
