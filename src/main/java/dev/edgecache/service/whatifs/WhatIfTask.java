package dev.edgecache.service.whatifs;

import static java.util.Objects.requireNonNull;

import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Supervision;
import dev.edgecache.planning.whatif.Inquiry;
import dev.edgecache.planning.whatif.WhatIfResult;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.Task;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

@Component
record WhatIfTask(Planner planner) implements Task {
    @Override
    public JobKind kind() {
        return JobKind.WHAT_IF;
    }

    @Override
    public Function<Supervision, WhatIfResult> prepare(
            JobRow attempt, PlanRequest request, @Nullable StoredJson terms) {
        Inquiry inquiry = requireNonNull(terms).parse(Inquiry.class);
        return supervision -> inquiry.answer(request, planner, supervision);
    }
}
