package dev.edgecache.benchmark.trial;

import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Billing;
import dev.edgecache.planning.Coalition;
import dev.edgecache.planning.Evaluation;
import dev.edgecache.planning.Quality;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.StationPlan;
import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Prices every placement again, as {@code POST /v1/evaluations} would, and throws if it is not what it claims to be. */
public final class Referee {
    /** Of the all-cloud cost. */
    private static final double TOLERANCE = 1e-9;

    private Referee() {}

    public static void check(PlanRequest request, Result result) {
        Map<String, List<String>> placement =
                result.baseStations().stream().collect(Collectors.toMap(StationPlan::id, StationPlan::cached));
        List<List<String>> coalitions = result.coalitions() == null
                ? null
                : result.coalitions().stream().map(Coalition::members).toList();
        Totals totals = feasible(
                "The planner", new EvaluationRequest(request.scenario(), placement, coalitions, request.strategy()));
        checkClaim("The planner", result.totals().saving(), totals, 0);
        checkBound("The planner", totals, result.quality());
    }

    /** The totals of a cooperative placement. */
    public static Totals price(String who, Scenario scenario, Map<String, List<String>> placement) {
        return feasible(who, new EvaluationRequest(scenario, placement, null, Strategy.COOPERATIVE));
    }

    public static void checkBound(String who, Totals totals, Quality proven) {
        if (!(totals.cost() >= proven.costLowerBound() - TOLERANCE * totals.allCloudCost())) {
            throw new IllegalStateException(
                    who + " costs " + totals.cost() + ", below the proven bound of " + proven.costLowerBound());
        }
    }

    private static Totals feasible(String who, EvaluationRequest request) {
        Evaluation evaluation = Billing.evaluate(request);
        if (!evaluation.violations().isEmpty()) {
            throw new IllegalStateException(
                    who + " breaks a rule: " + evaluation.violations().get(0));
        }
        return evaluation.totals();
    }

    /** {@code rounding} is how far a peer's own arithmetic may be off. */
    public static void checkClaim(String who, double claimedSaving, Totals totals, double rounding) {
        if (!(Math.abs(claimedSaving - totals.saving()) <= rounding + TOLERANCE * totals.allCloudCost())) {
            throw new IllegalStateException(
                    who + " claims a saving of " + claimedSaving + ", but its placement saves " + totals.saving());
        }
    }
}
