package dev.edgecache.service.networks.demand;

import dev.edgecache.forecast.Forecast;
import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.Headroom;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.User;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.HistoryStore.Recorded;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.web.RequestHeap;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Forecasts a stored network's coming periods, from a number of periods that does not grow with its history. */
@Component
public final class Forecasting {
    /**
     * The demand that is expected from a period on.
     *
     * @param own the scenario with its own demand
     * @param forecast null if there is no history, and the demand is the scenario's own
     * @param stated by user and service, demand that replaces the forecast in every period
     */
    public record Expected(
            long period,
            Scenario own,
            @Nullable Forecast forecast,
            History history,
            Map<String, Map<String, Double>> stated,
            List<Warning> warnings) {

        /** With the demand of the first period. */
        public Scenario scenario() {
            return scenario(0);
        }

        /** The same, with the headroom that the forecast's errors call for. */
        public Scenario withHeadroom() {
            return forecast == null ? scenario() : Headroom.keep(scenario(), forecast);
        }

        /** With the demand of the period so many after the first. Each call builds it anew. */
        public Scenario scenario(int ahead) {
            Scenario expected = forecast == null ? own : forecast.applyTo(own, ahead);
            return stated.isEmpty()
                    ? expected
                    : expected.withUsers(
                            expected.users().stream().map(this::withStated).toList());
        }

        private User withStated(User user) {
            Map<String, Double> demand = new LinkedHashMap<>(user.demand());
            demand.putAll(stated.getOrDefault(user.id(), Map.of()));
            return user.withDemand(demand);
        }

        /** What the demand of one period's scenario takes. */
        public long heapBytes() {
            return Series.HEAP_BYTES * history.series().size();
        }

        public @Nullable Double recentError() {
            return forecast == null ? null : forecast.recentError();
        }

        public List<Forecast.Missing> missing() {
            return forecast == null ? List.of() : forecast.missing();
        }
    }

    private final HistoryStore store;
    private final HistoryLoader histories;
    private final Clock clock;

    Forecasting(HistoryStore store, HistoryLoader histories, Clock clock) {
        this.store = store;
        this.histories = histories;
        this.clock = clock;
    }

    /** The forecast of so many periods. The stated demand is checked here. */
    public Expected next(NetworkRow network, Scenario scenario, int count, List<UserDemand> stated) {
        return next(network, scenario, count, UserDemand.checked(stated, scenario), 0);
    }

    /** The history that comes with it also allows the forecasts of so many recorded periods before. */
    Expected next(NetworkRow network, Scenario scenario, int count, Map<String, Map<String, Double>> stated, int past) {
        long present = network.periodOf(clock.instant());
        // Rows that were stored for a time that has not come are passed over.
        long ended = network.periodOf(PostedDemand.endedBy(network, clock.instant()));
        List<Recorded> latest =
                store.latestFinished(network.id(), ended, Forecaster.latestToRead(network.periodSeconds()) + past);
        if (latest.isEmpty()) {
            History none = History.whole(network.periodSeconds(), List.of(), List.of());
            return new Expected(present, scenario, null, none, stated, List.of());
        }
        Recorded last = latest.get(0);
        // Demand that was posted as it came shows a running loop, which needs the present planned even if scrapes fail.
        boolean live = last.recordedAt() > 0
                && last.recordedAt() < network.startOf(last.period() + 2).toEpochMilli();
        long target = live ? Math.max(present, last.period() + 1) : last.period() + 1;

        long seconds = network.periodSeconds();
        NavigableSet<Long> seasons =
                Forecaster.seasonsToRead(last.period() + 1 - past, last.period() + 1, seconds, network.timeZone());
        seasons.addAll(Forecaster.seasonsToRead(target, target + count, seconds, network.timeZone()));
        History history = histories.forForecasts(network.id(), seconds, network.timeZone(), scenario, latest, seasons);
        RequestHeap.reserve(Forecaster.heapBytes(history));
        Forecast forecast = new Forecaster(history).from(target, count);

        Warnings warnings = new Warnings();
        if (last.period() + 1 < present) {
            warnings.add(
                    "STALE_HISTORY",
                    "",
                    () -> "No demand has been recorded since " + network.startOf(last.period() + 1)
                            + ", and this is for "
                            + (live ? "the present period" : "the period from then")
                            + ". Check that demand is still being recorded.");
        }
        if (forecast.totalTasks() == 0
                && stated.isEmpty()
                && forecast.applyTo(scenario).users().stream()
                        .allMatch(user -> user.demand().isEmpty())) {
            warnings.add(
                    "NOTHING_FORECAST",
                    "",
                    () -> "No demand at all is expected in this period. Check the demand that was recorded last.");
        }
        return new Expected(target, scenario, forecast, history, stated, warnings.list());
    }
}
