package dev.edgecache.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.User;
import dev.edgecache.service.samples.NetworkSample;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecasterTest {
    private static final NetworkSample SAMPLE = new NetworkSample(1, 3, Association.BEST_CHANNEL);

    @Test
    void onePeriodIsItsOwnForecast() {
        Forecast forecast = next(hourly(1, hour -> 7));

        assertThat(forecast.period()).isEqualTo(1);
        assertThat(forecast.method()).isEqualTo("LAST_PERIOD");
        assertThat(forecast.tasks(0, 0)).isEqualTo(7);
        assertThat(forecast.recentError()).isNull();
    }

    @Test
    void aTrendIsFollowedByTheLastPeriod() {
        Forecast forecast = next(hourly(100, hour -> hour));

        assertThat(forecast.method()).isEqualTo("LAST_PERIOD");
        // It was 1 short in each of the hours 76 to 99.
        assertThat(forecast.recentError()).isCloseTo(1 / 87.5, within(1e-12));
    }

    @Test
    void dailyAndWeeklyPatternsAreFound() {
        Forecast daily = next(hourly(80, hour -> hour % 24 == 8 ? 50 : 1));
        Forecast weekly = next(hourly(400, hour -> hour % 168 * 37 % 101));

        assertThat(daily.method()).isEqualTo("DAILY");
        assertThat(daily.tasks(0, 0)).isCloseTo(50, within(1e-9));
        assertThat(weekly.method()).isEqualTo("WEEKLY");
        assertThat(weekly.tasks(0, 0)).isCloseTo(400 % 168 * 37 % 101, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 168})
    void aBurstIsForecastBesideALargeSteadySeriesAndSparseOnes(int everyHours) {
        var random = new Random(1);
        List<Series> series =
                IntStream.range(0, 10).mapToObj(k -> new Series("u", "s" + k)).toList();
        List<Period> periods = LongStream.range(0, 3L * everyHours)
                .mapToObj(hour -> {
                    double[] tasks =
                            random.doubles(10).map(x -> x < 0.2 ? 3 : 0).toArray();
                    tasks[0] = hour % everyHours == 2 ? 50 : 0;
                    tasks[1] = 100_000 + 20 * hour + 1000 * random.nextGaussian();
                    return new Period(hour, IntStream.range(0, 10).toArray(), tasks);
                })
                .toList();

        Forecast day = new Forecaster(History.whole(3600, series, periods)).from(3L * everyHours, 24);

        for (int ahead = 0; ahead < 24; ahead++) {
            assertThat(day.tasks(ahead, 0)).isCloseTo(ahead == 2 ? 50 : 0, within(5.0));
        }
    }

    @Test
    void aDailyPeakFollowsTheLocalClockIntoSummerTime() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        long change = Instant.parse("2026-03-29T01:00:00Z").getEpochSecond() / 3600;
        LongToDoubleFunction tasks =
                hour -> Instant.ofEpochSecond(3600 * hour).atZone(berlin).getHour() == 18 ? 900 : 100;
        List<Period> periods = LongStream.range(change - 300, change + 100)
                .mapToObj(hour -> new Period(hour, new int[] {0}, new double[] {tasks.applyAsDouble(hour)}))
                .toList();
        var forecaster =
                new Forecaster(new History(3600, berlin, List.of(new Series("u", "s")), periods, History.Joined.NONE));

        for (long hour = change - 5; hour < change + 100; hour++) {
            assertThat(forecaster.from(hour, 1).tasks(0, 0)).isCloseTo(tasks.applyAsDouble(hour), within(1e-3));
        }
    }

    @Test
    void theDeviationIsThatOfTheNoise() {
        var random = new Random(1);
        Forecast forecast = next(hourly(300, hour -> 1000 + 50 * random.nextGaussian()));

        assertThat(forecast.deviation(0)).isBetween(40.0, 65.0);
    }

    @Test
    void anUnknownPeriodIsNotTakenForNoDemand() {
        History all = hourly(200, hour -> 5);
        var everyThird =
                all.periods().stream().filter(period -> period.index() % 3 == 0).toList();
        Forecast forecast = next(History.whole(3600, all.series(), everyThird));

        assertThat(forecast.tasks(0, 0)).isCloseTo(5, within(1e-9));
        assertThat(forecast.recentError()).isCloseTo(0, within(1e-9));
    }

    @Test
    void sparseSeriesArePooled() {
        // One user, busy in a fixed third of the week's hours, spreads its tasks thinly over 200 services.
        var random = new Random(1);
        List<Series> series =
                IntStream.range(0, 200).mapToObj(k -> new Series("u", "s" + k)).toList();
        List<Period> periods = LongStream.range(0, 700)
                .mapToObj(hour -> {
                    double[] tasks = new double[200];
                    random.ints(new Random(hour % 168 * 7919).nextInt(3) == 0 ? 100 : 10, 0, 200)
                            .forEach(k -> tasks[k]++);
                    return new Period(hour, IntStream.range(0, 200).toArray(), tasks);
                })
                .toList();

        assertThat(next(History.whole(3600, series, periods)).method()).startsWith("POOLED");
    }

    @Test
    void aForecastReadsNoLaterPeriod() {
        var forecaster = new Forecaster(SAMPLE.history(0, 300));
        forecaster.after(280);

        assertThat(forecaster.after(230).applyTo(SAMPLE.scenario()))
                .isEqualTo(next(SAMPLE.history(0, 231)).applyTo(SAMPLE.scenario()));
    }

    @Test
    void onlyAUserOrServiceWithNoRowKeepsTheScenariosDemand() {
        Scenario scenario = SAMPLE.scenario();
        var history = History.whole(
                3600, List.of(new Series("ue1", "s9")), hourly(3, hour -> 4).periods());
        Map<String, Double> others = new HashMap<>(scenario.users().get(0).demand());
        others.remove("s9");
        List<User> users = next(history).applyTo(scenario).users();

        assertThat(users.get(0).demand()).containsEntry("s9", 4.0).containsAllEntriesOf(others);
        assertThat(users.get(1)).isEqualTo(scenario.users().get(1));
    }

    private static History hourly(int hours, LongToDoubleFunction tasks) {
        return History.whole(
                3600,
                List.of(new Series("u", "s")),
                LongStream.range(0, hours)
                        .mapToObj(hour -> new Period(hour, new int[] {0}, new double[] {tasks.applyAsDouble(hour)}))
                        .toList());
    }

    /** For the period after the last. */
    static Forecast next(History history) {
        return new Forecaster(history)
                .after(history.periods().get(history.periods().size() - 1).index());
    }
}
