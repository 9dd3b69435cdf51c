package dev.edgecache.service.networks;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.planning.ahead.LookAhead;
import dev.edgecache.planning.ahead.Outlook;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.store.JobKind;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.jobs.work.Task;
import dev.edgecache.service.networks.store.NetworkChanges;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** An ordinary plan, which becomes its network's current one, or is held, in the commit that stores its result. */
@Component
record NetworkPlanTask(Planner planner, NetworkChanges networks, JobStore jobs) implements Task {
    @Override
    public JobKind kind() {
        return JobKind.NETWORK_PLAN;
    }

    @Override
    public Function<Supervision, Result> prepare(JobRow attempt, PlanRequest request, @Nullable StoredJson terms) {
        Outlook outlook = terms == null ? new Outlook(List.of()) : terms.parse(Outlook.class);
        return supervision -> LookAhead.plan(planner, request, outlook, supervision);
    }

    @Override
    public Optional<Warning> commit(JobRow attempt, Result result) {
        jobs.forgetTerms(attempt);
        JobOrigin.NetworkPeriods network = requireNonNull(attempt.origin().network());
        if (networks.conclude(attempt, result)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "NOT_CURRENT",
                "This plan did not become current. Since it was posted, the network " + quote(network.name())
                        + " was changed or deleted, or another plan became current. Plan the network again.",
                "",
                1));
    }
}
