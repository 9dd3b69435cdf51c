package dev.edgecache.planning;

import dev.edgecache.model.Network;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.support.Parallel;
import java.util.function.UnaryOperator;

/** Plans networks on a shared pool of threads. Several plans may run at once. */
public final class Planner implements AutoCloseable {
    private final Parallel parallel;

    public Planner(int threads) {
        parallel = new Parallel(threads);
    }

    /** The request must be valid, with any {@code previousPlan} already carried over into {@code cached}. */
    public Result plan(PlanRequest request, Supervision supervision) {
        return plan(request, UnaryOperator.identity(), supervision);
    }

    /** The search sees the network as {@code steer} leaves it, and the bound holds for that. The totals are of what is really paid. */
    public Result plan(PlanRequest request, UnaryOperator<Network> steer, Supervision supervision) {
        return Planning.plan(request, steer, supervision, parallel);
    }

    /**
     * Prices a plan's placement and coalitions on the demand that came, and shares their gain anew.
     *
     * @param actual the plan's request with the actual users; it must be valid
     */
    public Result settle(PlanRequest actual, KeptPlan kept, Supervision supervision) {
        return Settlement.settle(actual, kept, supervision, parallel);
    }

    @Override
    public void close() {
        parallel.close();
    }
}
