package dev.edgecache.service.networks.demand;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.forecast.Forecast;
import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@Tag(name = "Demand")
final class ForecastController {
    private static final int MOST_PAST = 1000;
    private static final int MOST_PERIODS = 168;

    @Schema(description = "The demand that is expected in the period that a plan would be made for.")
    record DemandForecast(
            @Schema(
                    description =
                            "When that period begins. It is the present one, unless the history was posted late: then it is the one after the last.")
            Instant periodStart,

            @Schema(
                    description =
                            "The rule, or blend of rules, that forecasts most of the tasks. `SCENARIO` if there is no history. Expect new ones.")
            String method,

            @Schema(description = "The weight of each rule in the blend.") @Nullable
            Map<String, Double> weights,

            @Schema(description = "The forecasts' absolute errors in recent periods, as a share of their demand.")
            @Nullable
            Double recentError,

            @Schema(description = "Every user. One with no history has the scenario's demand.")
            List<UserDemand> users,

            @Schema(description = "With the parameter `periods`: so many periods, from that one on.") @Nullable
            List<ComingPeriod> periods,

            @Schema(
                    description =
                            "The series whose latest demand is unknown, and which are forecast from earlier periods.")
            List<MissingSeries> missing,

            @Schema(description = "With the parameter `past`: the latest recorded periods, in order.") @Nullable
            List<PastPeriod> past,

            @Schema(description = "What limits the forecast.")
            List<Warning> warnings) {}

    @Schema(description = "The demand that is expected in one period.")
    record ComingPeriod(
            @Schema(description = "When the period begins.") Instant periodStart,
            @Schema(description = "Every user.") List<UserDemand> users) {}

    @Schema(description = "A series that was not reported, or whose silence is implausible.")
    record MissingSeries(
            @Schema(description = "The user's id.") String user,
            @Schema(description = "The service's id.") String service,

            @Schema(description = "When its first unknown period began.")
            Instant since) {}

    @Schema(description = "The demand that came in a period, against its forecast.")
    record PastPeriod(
            @Schema(description = "When the period began.") Instant periodStart,
            @Schema(description = "All tasks that came.") double tasks,

            @Schema(
                    description =
                            "All tasks that the periods before it would have led one to expect. Absent if the period before is unknown.")
            @Nullable
            Double forecastTasks) {}

    private final NetworkStore networks;
    private final Forecasting forecasts;

    ForecastController(NetworkStore networks, Forecasting forecasts) {
        this.networks = networks;
        this.forecasts = forecasts;
    }

    @Operation(
            operationId = "getForecast",
            summary = "Forecast the coming periods",
            description = "This is the demand that a plan of the network would be made for now.")
    @ApiResponse(responseCode = "200", description = "The forecast.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping(path = "/v1/networks/{name}/forecast", produces = APPLICATION_JSON_VALUE)
    DemandForecast forecast(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(
                            description =
                                    "Also compares so many of the latest recorded periods with their forecasts, up to "
                                            + MOST_PAST + ".")
                    @RequestParam(defaultValue = "0")
                    int past,
            @Parameter(description = "Also gives so many periods in `periods`, up to " + MOST_PERIODS + ".")
                    @RequestParam(defaultValue = "0")
                    int periods) {
        check("past", past, MOST_PAST);
        check("periods", periods, MOST_PERIODS);
        Snapshot snapshot = networks.snapshot(caller, name);
        NetworkRow network = snapshot.row();
        Forecasting.Expected expected =
                forecasts.next(network, snapshot.asPut().scenario(), Math.max(1, periods), Map.of(), past);
        RequestHeap.reserve(2 * (expected.heapBytes() + 200L * network.users())
                + (long) periods * Float.BYTES * expected.history().series().size());
        Forecast forecast = expected.forecast();
        return new DemandForecast(
                network.startOf(expected.period()),
                forecast == null ? "SCENARIO" : forecast.method(),
                forecast == null ? null : forecast.weights(),
                expected.recentError(),
                users(expected, 0),
                periods == 0 ? null : coming(periods, network, expected),
                expected.missing().stream()
                        .map(missing -> new MissingSeries(
                                missing.series().user(), missing.series().service(), network.startOf(missing.since())))
                        .toList(),
                past == 0 ? null : latest(past, expected.history()),
                expected.warnings());
    }

    private static void check(String name, int value, int most) {
        if (value < 0 || value > most) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST, "", "The parameter " + name + " is " + value + ". Give 0 to " + most + ".");
        }
    }

    /** Each is built as it is written, since a week of a large network would not fit the heap. */
    private static List<ComingPeriod> coming(int count, NetworkRow network, Forecasting.Expected expected) {
        return new AbstractList<>() {
            @Override
            public ComingPeriod get(int ahead) {
                return new ComingPeriod(network.startOf(expected.period() + ahead), users(expected, ahead));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    private static List<UserDemand> users(Forecasting.Expected expected, int ahead) {
        return expected.scenario(ahead).users().stream()
                .map(user -> new UserDemand(user.id(), user.demand()))
                .toList();
    }

    private static List<PastPeriod> latest(int count, History history) {
        Forecaster forecaster = new Forecaster(history);
        List<Period> periods = history.periods();
        List<PastPeriod> past = new ArrayList<>();
        for (int i = Math.max(0, periods.size() - count); i < periods.size(); i++) {
            long index = periods.get(i).index();
            past.add(new PastPeriod(
                    history.startOf(index),
                    periods.get(i).total(),
                    i > 0 && periods.get(i - 1).index() == index - 1
                            ? forecaster.from(index, 1).totalTasks()
                            : null));
        }
        return past;
    }
}
