package dev.edgecache.service.settlements;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.edgecache.billing.Bill;
import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.Task;
import dev.edgecache.service.networks.store.BillStore;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record SettlementTask(Planner planner, BillStore bills, JobStore jobs) implements Task {
    /** @param cutOff only if it bills a network's period: when it read what happened in that */
    record Terms(@JsonUnwrapped KeptPlan kept, @Nullable Long cutOff) {}

    @Override
    public JobKind kind() {
        return JobKind.SETTLEMENT;
    }

    @Override
    public Function<Supervision, Result> prepare(JobRow attempt, PlanRequest request, @Nullable StoredJson terms) {
        KeptPlan kept = requireNonNull(terms).parse(Terms.class).kept();
        return supervision -> planner.settle(request, kept, supervision);
    }

    @Override
    public Optional<Warning> commit(JobRow attempt, Result result) {
        if (!Bill.isSound(attempt.strategy(), result.search().stoppedBy())) {
            return Optional.of(new Warning(
                    "NOT_BILLED",
                    "This settlement was stopped, so its side payments may be wrong, and no statement takes it. Settle again.",
                    "",
                    1));
        }
        if (attempt.origin().network() != null && !attempt.origin().dryRun()) {
            Long cutOff = jobs.terms(attempt).orElseThrow().parse(Terms.class).cutOff();
            bills.put(
                    attempt,
                    requireNonNullElse(cutOff, attempt.createdAt().toEpochMilli()),
                    Bill.of(result.payments(), result.totals(), result.byService()));
        }
        return Optional.empty();
    }
}
