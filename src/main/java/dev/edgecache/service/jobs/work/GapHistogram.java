package dev.edgecache.service.jobs.work;

import static java.util.Objects.requireNonNull;

import dev.edgecache.scenario.Strategy;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.micrometer.core.instrument.distribution.TimeWindowMax;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.util.EnumMap;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;

/** The gaps of results. It is Prometheus's own histogram, since Micrometer's rounds each value up to a whole number. */
@Component
final class GapHistogram {
    private final Histogram histogram = Histogram.builder()
            .name("planner_plan_gap")
            .help("The share of the possible saving that a result may be missing")
            .labelNames("strategy")
            .classicOnly()
            // They need a tracer that is not on the class path.
            .withoutExemplars()
            .classicUpperBounds(1e-6, 0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5)
            .build();
    private final Map<Strategy, TimeWindowMax> largest = new EnumMap<>(Strategy.class);

    GapHistogram(MeterRegistry meters, ObjectProvider<PrometheusRegistry> prometheus) {
        for (Strategy strategy : Strategy.values()) {
            histogram.initLabelValues(strategy.name());
            var recent = new TimeWindowMax(meters.config().clock(), DistributionStatisticConfig.DEFAULT);
            largest.put(strategy, recent);
            Gauge.builder("planner.plan.gap.max", recent::poll)
                    .description("The largest gap of the last few minutes")
                    .tag("strategy", strategy.name())
                    .register(meters);
        }
        prometheus.ifAvailable(registry -> registry.register(histogram));
    }

    void record(Strategy strategy, double gap) {
        histogram.labelValues(strategy.name()).observe(gap);
        requireNonNull(largest.get(strategy)).record(gap);
    }
}
