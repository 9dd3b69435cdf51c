package dev.edgecache.service.settlements;

import static java.util.Objects.requireNonNull;

import dev.edgecache.planning.KeptPlan;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.Task;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record SettlementTask(Planner planner) implements Task {
    @Override
    public JobKind kind() {
        return JobKind.SETTLEMENT;
    }

    @Override
    public Function<Supervision, Result> prepare(JobRow attempt, PlanRequest request, @Nullable StoredJson terms) {
        KeptPlan kept = requireNonNull(terms).parse(KeptPlan.class);
        return supervision -> planner.settle(request, kept, supervision);
    }
}
