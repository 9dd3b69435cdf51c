package dev.edgecache.planning;

import dev.edgecache.scenario.*;
import java.util.*;

/** A stand-in that caches the first service everywhere. It does not search. */
public final class Planner implements AutoCloseable {
    public Planner(int threads) {}

    public Result plan(PlanRequest r, Supervision s) {
        Map<String, List<String>> placement = new HashMap<>();
        r.scenario()
                .baseStations()
                .forEach(b -> placement.put(
                        b.id(), List.of(r.scenario().services().get(0).id())));
        Evaluation e = Billing.evaluate(new EvaluationRequest(r.scenario(), placement, null, Strategy.COOPERATIVE));
        Long limit = r.options().timeLimitMs();
        while (limit != null
                && System.nanoTime() - s.startedNanos() < limit * 1000000
                && !s.stopRequested().getAsBoolean()) {
            s.progress().accept(new Progress("SEARCH", (System.nanoTime() - s.startedNanos()) / 1e6 / limit, 1.0));
            java.util.concurrent.locks.LockSupport.parkNanos(10000000);
        }
        return new Result(
                e.totals(),
                e.totals(),
                new Quality(0, 0, false),
                e.baseStations(),
                null,
                e.payments(),
                null,
                new SearchReport(
                        0, Method.AUTO, 0, 0, 0, s.stopRequested().getAsBoolean() ? StoppedBy.STOPPED : StoppedBy.DONE),
                null,
                List.of());
    }

    @Override
    public void close() {}
}
