package dev.edgecache.service.settlements;

import static java.util.Objects.requireNonNull;

import dev.edgecache.billing.Bill;
import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.Task;
import dev.edgecache.service.networks.store.BillStore;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record SettlementTask(Planner planner, BillStore bills) implements Task {
    @Override
    public JobKind kind() {
        return JobKind.SETTLEMENT;
    }

    @Override
    public Function<Supervision, Result> prepare(JobRow attempt, PlanRequest request, @Nullable StoredJson terms) {
        KeptPlan kept = requireNonNull(terms).parse(KeptPlan.class);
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
            bills.put(attempt, Bill.of(result.payments(), result.totals(), result.byService()));
        }
        return Optional.empty();
    }
}
