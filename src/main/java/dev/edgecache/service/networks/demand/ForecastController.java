package dev.edgecache.service.networks.demand;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.forecast.Forecast;
import dev.edgecache.forecast.Forecaster;
import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import dev.edgecache.support.HeapMeter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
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

    @Schema(description = "The demand that is expected in the period after the last one recorded.")
    record DemandForecast(
            @Schema(description = "When that period begins. With no history, it is the present one.")
            Instant periodStart,

            @Schema(
                    description =
                            "The rule, or blend of rules, that has done best on this network lately. `SCENARIO` if there is no history. Expect new ones.")
            String method,

            @Schema(description = "The weight of each rule in the blend.") @Nullable
            Map<String, Double> weights,

            @Schema(description = "The method's absolute errors in recent periods, as a share of their demand.")
            @Nullable
            Double recentError,

            @Schema(description = "Every user. One with no history has the scenario's demand.")
            List<UserDemand> users,

            @Schema(description = "With the parameter `past`: the latest recorded periods, in order.") @Nullable
            List<PastPeriod> past,

            @Schema(description = "What limits the forecast.")
            List<Warning> warnings) {}

    @Schema(description = "One user's expected demand.")
    record UserDemand(
            @Schema(description = "The user's id.") String id,
            @Schema(description = "Tasks, by service id.") Map<String, Double> demand) {}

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
    private final Intake intake;

    ForecastController(NetworkStore networks, Forecasting forecasts, Intake intake) {
        this.networks = networks;
        this.forecasts = forecasts;
        this.intake = intake;
    }

    @Operation(
            operationId = "getForecast",
            summary = "Forecast the next period",
            description = "This is the demand that a plan of the network would be made for now.")
    @ApiResponse(responseCode = "200", description = "The forecast.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping(path = "/v1/networks/{name}/forecast", produces = APPLICATION_JSON_VALUE)
    DemandForecast forecast(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(
                            description = "Also compares so many of the latest periods with their forecasts, up to "
                                    + MOST_PAST + ".")
                    @RequestParam(defaultValue = "0")
                    int past) {
        if (past < 0 || past > MOST_PAST) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST, "", "The parameter past is " + past + ". Give 0 to " + MOST_PAST + ".");
        }
        Snapshot network = networks.snapshot(caller, name);
        HeapMeter heap = intake.meter();
        Forecasting.Expected expected =
                forecasts.next(network.row(), network.asPut(heap).scenario(), past, heap);
        Forecast forecast = expected.forecast();
        return new DemandForecast(
                network.row().startOf(expected.period()),
                forecast == null ? "SCENARIO" : forecast.method(),
                forecast == null ? null : forecast.weights(),
                forecast == null ? null : forecast.recentError(),
                expected.scenario().users().stream()
                        .map(user -> new UserDemand(user.id(), user.demand()))
                        .toList(),
                past == 0 ? null : since(expected.period() - past, expected.history()),
                expected.warnings());
    }

    private static List<PastPeriod> since(long first, History history) {
        Forecaster forecaster = new Forecaster(history);
        List<PastPeriod> past = new ArrayList<>();
        long previous = Long.MIN_VALUE;
        for (Period period : history.periods()) {
            if (period.index() >= first) {
                past.add(new PastPeriod(
                        history.startOf(period.index()),
                        Arrays.stream(period.tasks()).sum(),
                        previous == period.index() - 1
                                ? forecaster.after(previous).totalTasks()
                                : null));
            }
            previous = period.index();
        }
        return past;
    }
}
