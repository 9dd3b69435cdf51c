package dev.edgecache.benchmark.trial;

import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.PlanRequest;
import java.time.Duration;
import java.util.List;

/** One plan, checked, and how long it took from the parsed request to the result. */
public record Trial(Result result, double millis) {
    private static final Duration WARM_UP = Duration.ofSeconds(3);

    public static Trial run(Planner planner, PlanRequest request) {
        long started = System.nanoTime();
        Result result = planner.plan(request, Supervision.unattended());
        double millis = millisSince(started);
        Referee.check(request, result);
        return new Trial(result, millis);
    }

    /** Plans these in turn until the compiler has had time for them. */
    public static void warmUp(Planner planner, List<PlanRequest> requests) {
        long started = System.nanoTime();
        while (millisSince(started) < WARM_UP.toMillis()) {
            requests.forEach(request -> run(planner, request));
        }
    }

    public static double millisSince(long startedNanos) {
        return (System.nanoTime() - startedNanos) / 1e6;
    }

    public double saving() {
        return result.totals().saving();
    }

    /** Over every station working alone. */
    public double gain() {
        return result.totals().saving() - result.baseline().saving();
    }

    public double gap() {
        return result.quality().gap();
    }
}
