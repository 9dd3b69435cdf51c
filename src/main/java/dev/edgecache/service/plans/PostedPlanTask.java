package dev.edgecache.service.plans;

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
record PostedPlanTask(Planner planner) implements Task {
    @Override
    public JobKind kind() {
        return JobKind.PLAN;
    }

    @Override
    public Function<Supervision, Result> prepare(JobRow attempt, PlanRequest request, @Nullable StoredJson terms) {
        return supervision -> planner.plan(request, supervision);
    }
}
