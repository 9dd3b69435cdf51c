package dev.edgecache.forecast;

import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.User;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The demand that is expected in some consecutive periods, and how it was found. The first is 0 periods ahead. */
public final class Forecast {
    /** A series that has been unknown from this period on. */
    public record Missing(Series series, long since) {}

    private final History history;
    private final long period;
    /** By periods ahead and series. NaN where nothing is known of the series. */
    private final float[][] tasks;

    private final Pool.Choice method;
    private final List<Missing> missing;
    private final Participants users;
    private final Participants services;
    private final Set<Series> unknown = new HashSet<>();
    private final @Nullable Double recentError;
    private final double[] deviations;
    private final double[] deviationsOfUsers;

    Forecast(
            History history,
            long period,
            float[][] tasks,
            Pool.Choice method,
            List<Missing> missing,
            Observations observed,
            Accuracy accuracy,
            double[] first) {
        this.history = history;
        this.period = period;
        this.tasks = tasks;
        this.method = method;
        this.missing = missing;
        users = observed.users;
        services = observed.services;
        IntStream.range(0, first.length)
                .filter(s -> Float.isNaN(tasks[0][s]))
                .forEach(s -> unknown.add(history.series().get(s)));
        recentError = accuracy.relativeError();
        deviations = accuracy.deviations(first);
        deviationsOfUsers = accuracy.deviationsOfUsers(first);
    }

    /** The first period. */
    public long period() {
        return period;
    }

    /** How many periods it covers. */
    public int count() {
        return tasks.length;
    }

    /** The rules that forecast most tasks, the heavier first, such as {@code WEEKLY+RECENT} or {@code POOLED(DAILY)}. */
    public String method() {
        String rules = String.join("+", weights().keySet());
        return method.divided() ? "POOLED(" + rules + ")" : rules;
    }

    public Map<String, Double> weights() {
        return method.blend().weights();
    }

    /** Σ |error| / Σ demand of the forecasts of the last 24 periods, or null if they had no demand. */
    public @Nullable Double recentError() {
        return recentError;
    }

    public List<Missing> missing() {
        return missing;
    }

    /** 0 if nothing is known of the series. */
    public double tasks(int ahead, int series) {
        return Float.isNaN(tasks[ahead][series]) ? 0 : tasks[ahead][series];
    }

    /** The standard deviation of the series' error in the first period, in tasks. */
    public double deviation(int series) {
        return deviations[series];
    }

    /** The same by user and service, where it is above 0. */
    Map<String, Map<String, Double>> deviationsByUser() {
        return history.byUser(this::deviation);
    }

    /** The same for the sum of a user's series. */
    public double deviationOfUser(String id) {
        return users.numberOf(id) < 0 ? 0 : deviationsOfUsers[users.numberOf(id)];
    }

    /** In the first period. */
    public double totalTasks() {
        return IntStream.range(0, deviations.length)
                .mapToDouble(s -> Period.rounded(tasks(0, s)))
                .sum();
    }

    /** Σ |error| in the first period, over the series whose demand is known. */
    public double error(Period actual) {
        return IntStream.range(0, deviations.length)
                .mapToDouble(s -> Math.abs(tasks(0, s) - actual.tasks(s)))
                .filter(error -> !Double.isNaN(error))
                .sum();
    }

    public Scenario applyTo(Scenario scenario) {
        return applyTo(scenario, 0);
    }

    /** Where nothing is known, as of a user or a service that has had no row, the scenario keeps its own demand. */
    public Scenario applyTo(Scenario scenario, int ahead) {
        Map<String, Map<String, Double>> expected = history.byUser(s -> tasks[ahead][s]);
        return scenario.withUsers(scenario.users().stream()
                .map(user -> user.withDemand(withOwn(user, expected.getOrDefault(user.id(), Map.of()))))
                .toList());
    }

    /** Without the scenario's own demand of the users and services that have had no row yet. */
    public Scenario withoutNewcomers(Scenario scenario) {
        return scenario.withUsers(scenario.users().stream()
                .map(user -> {
                    Map<String, Double> demand = new LinkedHashMap<>(user.demand());
                    demand.keySet().removeIf(service -> isNew(user, service));
                    return user.withDemand(demand);
                })
                .toList());
    }

    private boolean isNew(User user, String service) {
        return !users.joinedBefore(user.id(), period) || !services.joinedBefore(service, period);
    }

    private Map<String, Double> withOwn(User user, Map<String, Double> expected) {
        Map<String, Double> demand = new LinkedHashMap<>(expected);
        user.demand().forEach((service, own) -> {
            if (isNew(user, service) || unknown.contains(new Series(user.id(), service))) {
                demand.put(service, own);
            }
        });
        return demand;
    }
}
