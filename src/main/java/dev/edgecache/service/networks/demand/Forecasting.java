package dev.edgecache.service.networks.demand;

import dev.edgecache.forecast.Forecast;
import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.History;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.web.HeapBudget;
import dev.edgecache.support.HeapMeter;
import java.time.Clock;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Forecasts a stored network's next period, from a number of periods that does not grow with its history. */
@Component
public final class Forecasting {
    /**
     * The demand that is expected in a period.
     *
     * @param forecast null if there is no history, and the demand is the scenario's own
     */
    public record Expected(
            long period, Scenario scenario, @Nullable Forecast forecast, History history, List<Warning> warnings) {}

    private final HistoryStore store;
    private final Histories histories;
    private final HeapBudget budget;
    private final Clock clock;

    Forecasting(HistoryStore store, Histories histories, HeapBudget budget, Clock clock) {
        this.store = store;
        this.histories = histories;
        this.budget = budget;
        this.clock = clock;
    }

    /** The history that comes with it also allows the forecasts of so many periods before. */
    public Expected next(NetworkRow network, Scenario scenario, int earlier, HeapMeter heap) {
        NetworkRow.Span span = network.history();
        List<HistoryStore.Recorded> wanted = span == null ? List.of() : wanted(network, span.last(), earlier);
        // A long history must not make a network impossible to plan.
        History history = histories.loadLatest(
                network.id(), network.periodSeconds(), scenario, wanted, budget.largestBytes() / 3, heap);
        if (history.periods().isEmpty()) {
            return new Expected(network.periodOf(clock.instant()), scenario, null, history, List.of());
        }
        heap.charge(Forecaster.heapBytes(history.series().size()));
        Forecast forecast = Forecaster.next(history);
        Scenario expected = forecast.applyTo(scenario);
        Warnings warnings = new Warnings();
        if (history.periods().size() < wanted.size()) {
            warnings.add(
                    "HISTORY_NOT_ALL_READ",
                    "",
                    () -> "The heap holds only the latest " + history.periods().size() + " of the " + wanted.size()
                            + " periods that a forecast reads, so it may miss daily or weekly patterns. Give the service more heap (-Xmx).");
        }
        if (expected.users().stream()
                .flatMap(user -> user.demand().values().stream())
                .noneMatch(tasks -> tasks > 0)) {
            warnings.add(
                    "NOTHING_FORECAST",
                    "",
                    () ->
                            "No demand at all is expected, so a plan may cache nothing. Check the demand that was recorded last.");
        }
        checkTime(network, forecast.period(), warnings);
        return new Expected(forecast.period(), expected, forecast, history, warnings.list());
    }

    /** A loop that works forecasts the present period. */
    private void checkTime(NetworkRow network, long period, Warnings warnings) {
        long ahead = period - network.periodOf(clock.instant());
        String which = "This is for the period from " + network.startOf(period);
        if (ahead < 0) {
            warnings.add(
                    "STALE_HISTORY", "", () -> which + ", which is over. Check that demand is still being recorded.");
        } else if (ahead == 1) {
            warnings.add(
                    "UNFINISHED_PERIOD",
                    "",
                    () -> which
                            + ", since the present one has rows already and counts as whole. Record a period once it has ended.");
        } else if (ahead > 1) {
            warnings.add(
                    "DEMAND_IN_THE_FUTURE",
                    "",
                    () -> which
                            + ", since the history has rows for a time that has not come. Remove them with DELETE on the network's demand, and the parameter from.");
        }
    }

    private List<HistoryStore.Recorded> wanted(NetworkRow network, long latest, int earlier) {
        NavigableSet<Long> periods = new TreeSet<>();
        for (long period : Forecaster.periodsToRead(latest, network.periodSeconds())) {
            LongStream.rangeClosed(period - earlier, period).forEach(periods::add);
        }
        return store.recorded(network.id(), periods.first(), latest + 1).stream()
                .filter(recorded -> periods.contains(recorded.period()))
                .toList();
    }
}
