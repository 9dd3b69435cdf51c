package dev.edgecache.forecast;

import static dev.edgecache.forecast.ForecasterTest.next;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.edgecache.forecast.Forecast.Missing;
import dev.edgecache.scenario.Association;
import dev.edgecache.service.samples.NetworkSample;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SilenceTest {
    private static final List<Series> SERIES =
            List.of(new Series("a", "x"), new Series("a", "y"), new Series("b", "x"), new Series("b", "y"));

    private interface Demand {
        double tasks(long hour, int series);
    }

    /** Hundreds of tasks with a daily wave, and noise of 3%. */
    private static final Demand BUSY = (hour, s) -> (1 + s)
            * (300 + 200 * Math.sin(hour * Math.PI / 12))
            * (1 + 0.03 * new Random((hour * 4 + s) * 0x9E3779B97F4A7C15L).nextGaussian());

    @ParameterizedTest
    @CsvSource({"0, 100", "01, 105", "02, 111", "0123, 117", "23, 400"})
    void sixHoursOfItInASeriesAUserAServiceOrTheNetworkChangeLittle(String lost, int from) {
        IntPredicate silent = s -> lost.contains(Integer.toString(s));
        var whole = new Forecaster(history(from + 9, BUSY));
        var holed = new Forecaster(history(
                from + 9, (hour, s) -> hour >= from && hour < from + 6 && silent.test(s) ? 0 : BUSY.tasks(hour, s)));

        for (int hour = from; hour < from + 9; hour++) {
            Forecast forecast = holed.after(hour);
            Forecast wouldBe = whole.after(hour);
            for (int s = 0; s < SERIES.size(); s++) {
                assertThat(forecast.tasks(0, s)).isCloseTo(wouldBe.tasks(0, s), withinPercentage(10));
            }
            assertThat(forecast.missing())
                    .containsExactlyElementsOf(IntStream.range(0, hour < from + 6 ? 4 : 0)
                            .filter(silent)
                            .mapToObj(s -> new Missing(SERIES.get(s), from))
                            .toList());
        }
    }

    @Test
    void afterADayItIsBelievedUntilDemandReturns() {
        var forecaster =
                new Forecaster(history(160, (hour, s) -> s < 2 && hour >= 100 && hour < 150 ? 0 : BUSY.tasks(hour, s)));

        assertThat(forecaster.after(122).tasks(0, 0)).isGreaterThan(50);
        Forecast believed = forecaster.after(123, 24);
        assertThat(IntStream.range(0, 24)).allMatch(ahead -> believed.tasks(ahead, 0) == 0);
        assertThat(believed.missing()).isEmpty();
        assertThat(forecaster.after(151).tasks(0, 0)).isCloseTo(BUSY.tasks(152, 0), withinPercentage(35));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nights", "every third", "a third at random", "weekends", "sundays"})
    void aHabitOfSilenceIsLearnt(String when) {
        Demand demand = (hour, s) -> {
            boolean closed = switch (when) {
                case "nights" -> hour % 24 >= 18;
                case "every third" -> hour % 3 == 2;
                case "weekends" -> hour / 24 % 7 >= 5;
                case "sundays" -> hour / 24 % 7 == 6 || hour % 24 >= 18;
                default -> new Random(hour * 0x9E3779B97F4A7C15L).nextInt(3) == 0;
            };
            return s < 2 && closed ? 0 : BUSY.tasks(hour, s);
        };
        var forecaster = new Forecaster(history(3 * 168, demand));

        assertThat(LongStream.range(2 * 168, 3 * 168))
                .allMatch(hour -> forecaster.after(hour).missing().isEmpty());
    }

    @Test
    void aScrapeThatFailsAtTheSameHourADayAndAWeekLaterIsDoubtedAgain() {
        List<Long> failures = List.of(200L, 224L, 368L);
        var forecaster = new Forecaster(history(400, (hour, s) -> failures.contains(hour) ? 0 : BUSY.tasks(hour, s)));

        assertThat(failures).allMatch(hour -> forecaster.after(hour).missing().size() == 4);
    }

    @ParameterizedTest
    @CsvSource({"60, 360, 1440", "300, 72, 288", "86400, 3, 12"})
    void periodsOfAnyLengthWaitAsLong(long seconds, int doubted, int believed) {
        List<Period> periods = history(30 + believed, (period, s) -> s == 0 && period >= 30 ? 0 : 100)
                .periods();
        var forecaster = new Forecaster(History.whole(seconds, SERIES, periods));

        Forecast waiting = forecaster.after(29L + doubted);
        assertThat(waiting.tasks(0, 0)).isCloseTo(100, withinPercentage(1));
        assertThat(waiting.missing()).containsExactly(new Missing(SERIES.get(0), 30));
        assertThat(forecaster.after(29L + believed).tasks(0, 0)).isZero();
        assertThat(Forecaster.latestToRead(seconds)).isGreaterThan(believed);
    }

    @Test
    void aFewTasksAreMissedOnlyIfTheyCameRegularly() {
        Demand few = (hour, s) -> s > 1 ? 500 : hour == 12 ? 0 : s == 0 ? 3 : 1 + hour % 2 * 4;

        assertThat(next(history(13, few)).missing())
                .filteredOn(missing -> missing.series().equals(SERIES.get(0)))
                .hasSize(1);
        assertThat(next(history(13, (hour, s) -> s == 0 ? 500 : few.tasks(hour, s)))
                        .missing())
                .isEmpty();
    }

    @Test
    void quietNightsAndWeekendsAreSeldomTakenForFailedScrapes() {
        var forecaster = new Forecaster(new NetworkSample(7, 20, Association.BEST_CHANNEL).history(0, 504));

        assertThat(LongStream.range(0, 504)
                        .filter(hour -> !forecaster.after(hour).missing().isEmpty())
                        .count())
                .isLessThan(20);
    }

    @Test
    void theHoursInWhichAScrapeFailedAndMendedAreDoubtedToo() {
        Demand cut = (hour, s) ->
                BUSY.tasks(hour, s) * (s > 1 || hour < 100 || hour > 104 ? 1 : hour == 100 || hour == 104 ? 0.1 : 0);

        for (int last = 101; last < 107; last++) {
            assertThat(next(history(last + 1, cut)).tasks(0, 0))
                    .isCloseTo(next(history(last + 1, BUSY)).tasks(0, 0), withinPercentage(10));
        }
    }

    @Test
    void aLongGapIsBridgedByTheDailyPattern() {
        Forecast forecast = new Forecaster(history(100, BUSY)).from(110, 1);

        assertThat(forecast.tasks(0, 0)).isCloseTo(BUSY.tasks(110, 0), withinPercentage(10));
        assertThat(forecast.missing()).hasSize(4).allMatch(missing -> missing.since() == 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"13", "23"})
    void aServiceOrAUserThatJoinsIsForecastFromItsOwnPeriodsAlone(String joiners) {
        var forecaster = new Forecaster(history(
                240, (hour, s) -> !joiners.contains(Integer.toString(s)) ? BUSY.tasks(hour, s) : hour < 200 ? 0 : 80));

        for (long hour = 200; hour < 240; hour++) {
            assertThat(forecaster.after(hour).tasks(0, 3)).isCloseTo(80, withinPercentage(10));
        }
    }

    @Test
    void aRateInPlaceOfACountIsDoubtedAndBelievedOnlyAfterADay() {
        var whole = new Forecaster(history(140, BUSY));
        var fallen = new Forecaster(history(140, (hour, s) -> BUSY.tasks(hour, s) / (hour < 100 ? 1 : 3600)));

        for (int hour = 100; hour < 106; hour++) {
            assertThat(fallen.after(hour).totalTasks())
                    .isCloseTo(whole.after(hour).totalTasks(), withinPercentage(10));
            assertThat(fallen.after(hour).missing()).hasSize(SERIES.size());
        }
        assertThat(fallen.after(139).missing()).isEmpty();
        assertThat(fallen.after(139).totalTasks()).isLessThan(whole.after(139).totalTasks() / 10);
    }

    /** A series has no row where it has no tasks. */
    private static History history(int hours, Demand demand) {
        return History.whole(
                3600,
                SERIES,
                LongStream.range(0, hours)
                        .mapToObj(hour -> {
                            int[] busy = IntStream.range(0, SERIES.size())
                                    .filter(s -> demand.tasks(hour, s) > 0)
                                    .toArray();
                            return new Period(
                                    hour,
                                    busy,
                                    IntStream.of(busy)
                                            .mapToDouble(s -> demand.tasks(hour, s))
                                            .toArray());
                        })
                        .toList());
    }
}
