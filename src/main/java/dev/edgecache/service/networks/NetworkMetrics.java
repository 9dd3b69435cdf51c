package dev.edgecache.service.networks;

import dev.edgecache.service.jobs.store.Database;
import dev.edgecache.service.networks.store.NetworkLimits;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Reads each network's figures ahead of a scrape, which so never waits for the database. Every replica reports the same. */
@Component
final class NetworkMetrics {
    /** Bounds the labels. The networks that changed last are reported. */
    private static final int MOST_NETWORKS = 500;

    private record Figure(String name, String description, String sql) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure("period.seconds", "The length of a period", "period_seconds"),
            new Figure(
                    "plan.age.seconds",
                    "The time since a plan last became current",
                    "(clock.millis - planned_at) / 1000.0"),
            new Figure(
                    "demand.age.seconds",
                    "The time since the last recorded period ended",
                    "clock.millis / 1000.0 - period_seconds * (select max(period) + 1 from network_periods where network_id = networks.id)"),
            new Figure(
                    "forecast.error",
                    "The error of the forecast that was planned last, as a share of the demand",
                    "forecast_error"),
            new Figure("missing.series", "Series that this forecast took for missing", "missing_series"),
            new Figure("promised.cost", "The current plan's cost", "promised_cost"),
            new Figure("settled.cost", "The cost of the latest period that is settled", "settled_cost"),
            new Figure("late.tasks", "The current plan's late tasks", "late_tasks"),
            new Figure("shortfall", "Copies that replica rules miss in the current plan", "shortfall"),
            new Figure("held", "1 while a plan waits for an approval", "case when held_plan is null then 0 else 1 end"),
            new Figure("held.plans", "Plans that were ever held", "held_plans"),
            new Figure("paused", "1 while the network is paused", "case when paused then 1 else 0 end"),
            new Figure("stations.out", "Stations that are drained or were observed down", "stations_out"));

    private static final String QUERY =
            "select " + FIGURES.stream().map(Figure::sql).collect(Collectors.joining(", "))
                    + ", id, caller, name from networks, (select cast(? as bigint) as millis) clock order by updated_at desc limit "
                    + MOST_NETWORKS;

    private record Reading(Tags tags, Map<Figure, Double> values) {}

    private final Database database;
    private final NetworkLimits limits;
    private final Map<Figure, MultiGauge> gauges = new HashMap<>();

    /** The gauges read from here, so that none is registered anew, and missed by a scrape, when its value changes. */
    private volatile Map<Tags, Map<Figure, Double>> latest = Map.of();

    NetworkMetrics(Database database, NetworkLimits limits, MeterRegistry meters) {
        this.limits = limits;
        this.database = database;
        FIGURES.forEach(figure -> gauges.put(
                figure,
                MultiGauge.builder("planner.network." + figure.name())
                        .description(figure.description())
                        .register(meters)));
    }

    @Scheduled(fixedDelay = 1000)
    void measure() {
        try {
            latest = database.query(QUERY, this::read, database.now()).stream()
                    .collect(Collectors.toMap(Reading::tags, Reading::values, (first, second) -> first));
        } catch (RefusalException databaseIsAway) {
            return; // The store has logged it.
        }
        gauges.forEach((figure, gauge) -> gauge.register(latest.entrySet().stream()
                .filter(network -> network.getValue().containsKey(figure))
                .map(Map.Entry::getKey)
                .map(tags -> MultiGauge.Row.of(
                        tags,
                        this,
                        self -> self.latest.getOrDefault(tags, Map.of()).getOrDefault(figure, Double.NaN)))
                .toList()));
    }

    private Reading read(ResultSet row) throws SQLException {
        Map<Figure, Double> values = new HashMap<>();
        for (int i = 0; i < FIGURES.size(); i++) {
            if (row.getObject(i + 1) instanceof Number value) {
                values.put(FIGURES.get(i), value.doubleValue());
            }
        }
        String caller = row.getString("caller");
        // Anyone may read the metrics, but only its caller knows a network's id, from its ETag.
        boolean isNamed = limits.namedMetrics() || caller.equals(Caller.ANONYMOUS.id());
        return new Reading(
                isNamed
                        ? Tags.of("caller", caller, "network", row.getString("name"))
                        : Tags.of("caller", "", "network", row.getString("id").substring(0, 8)),
                values);
    }
}
