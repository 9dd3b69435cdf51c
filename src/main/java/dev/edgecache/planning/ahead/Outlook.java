package dev.edgecache.planning.ahead;

import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.User;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The demand that is expected after the period that is planned, as means over a few windows that all begin with it.
 *
 * @param windows the longest first; none if the scenario is planned one period at a time
 */
public record Outlook(List<Window> windows) {
    private static final long DAY_SECONDS = 24 * 60 * 60;
    private static final int LEAST_PERIODS = 3;
    private static final int MOST_PERIODS = 48;

    /** A day of fewer periods needs no window between itself and one period. */
    private static final int PERIODS_FOR_A_MIDDLE = 9;

    /** What the last period of a window counts, beside 1 for the first. */
    private static final double LAST_WEIGHT = 0.5;

    /**
     * The mean of so many periods, the nearer ones counting more.
     *
     * @param demand for each user in order, its mean tasks by service
     * @param loadShare the mean workload as a share of what the average task finds when it comes
     */
    public record Window(int periods, List<Map<String, Double>> demand, double loadShare) {
        /** Limits on load shrink with the peaks that the mean has lost, so that they bind as they would. */
        public Scenario applyTo(Scenario scenario) {
            return scenario.withUsers(IntStream.range(0, demand.size())
                            .mapToObj(m -> scenario.users().get(m).withDemand(demand.get(m)))
                            .toList())
                    .withBaseStations(scenario.baseStations().stream()
                            .map(station -> station.maxWorkload() == null
                                    ? station
                                    : station.withMaxWorkload(loadShare * station.maxWorkload()))
                            .toList());
        }
    }

    /** How many periods must be forecast. Only what a fetch or a copy costs ties one period to the next. */
    public static int periodsFor(Scenario scenario, long periodSeconds) {
        boolean tied = scenario.layersOrEmpty().stream().anyMatch(layer -> layer.fetchCost() > 0)
                || scenario.services().stream()
                        .anyMatch(service -> service.fetchCost() == null
                                ? service.holdCost() != null && service.holdCost() > 0
                                : service.fetchCost() > 0);
        return scenario.horizonPeriods() != null || !tied
                ? 1
                : (int) Math.max(
                        LEAST_PERIODS, Math.min(MOST_PERIODS, Math.round((double) DAY_SECONDS / periodSeconds)));
    }

    /** {@code expected} gives the scenario of each of these periods, from 0, with the same users in the same order. */
    public static Outlook of(int periods, IntFunction<Scenario> expected) {
        List<Mean> means = new ArrayList<>();
        if (periods > 1) {
            means.add(new Mean(periods));
        }
        if (periods >= PERIODS_FOR_A_MIDDLE) {
            means.add(new Mean((int) Math.round(Math.sqrt(periods))));
        }
        for (int ahead = 0; ahead < periods && !means.isEmpty(); ahead++) {
            Scenario scenario = expected.apply(ahead);
            for (Mean mean : means) {
                mean.add(ahead, scenario);
            }
        }
        return new Outlook(means.stream().map(Mean::window).toList());
    }

    private static final class Mean {
        private final double[] weights;
        private final List<Map<String, Double>> demand = new ArrayList<>();
        private double workload;
        private double squaredWorkload;

        Mean(int periods) {
            double[] falling = IntStream.range(0, periods)
                    .mapToDouble(ahead -> Math.pow(LAST_WEIGHT, ahead / (periods - 1.0)))
                    .toArray();
            double sum = Arrays.stream(falling).sum();
            weights = Arrays.stream(falling).map(weight -> weight / sum).toArray();
        }

        void add(int ahead, Scenario scenario) {
            if (ahead >= weights.length) {
                return;
            }
            Map<String, Double> perTask =
                    scenario.services().stream().collect(Collectors.toMap(Service::id, Service::workload));
            double total = 0;
            for (int m = 0; m < scenario.users().size(); m++) {
                if (m == demand.size()) {
                    demand.add(new LinkedHashMap<>());
                }
                User user = scenario.users().get(m);
                for (var tasks : user.demand().entrySet()) {
                    demand.get(m).merge(tasks.getKey(), weights[ahead] * tasks.getValue(), Double::sum);
                    total += tasks.getValue() * perTask.getOrDefault(tasks.getKey(), 0.0);
                }
            }
            workload += weights[ahead] * total;
            squaredWorkload += weights[ahead] * total * total;
        }

        Window window() {
            double share = workload * workload / squaredWorkload;
            return new Window(weights.length, demand, share > 0 && share < 1 ? share : 1);
        }
    }
}
