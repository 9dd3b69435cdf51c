package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.service.samples.CitySample;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How close a fixed number of sweeps comes to the proven bound. The ceilings are about a fifth above today's gaps, and
 * well below those of the greedy plan, so a search that gets weaker fails here.
 */
class QualityFloorTest {
    /** No geometry and no favourites: each user is linked to four stations of a ring, and asks for any services. */
    private static Scenario ring(int stations, Association association) {
        var random = new Random(1);
        List<Service> services = IntStream.range(0, 30)
                .mapToObj(k -> new Service(
                        "s" + k,
                        Map.of("gb", 1 + 3 * random.nextDouble()),
                        0,
                        1,
                        0,
                        2.0,
                        false,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null))
                .toList();
        List<User> users = IntStream.range(0, 8 * stations)
                .mapToObj(m -> new User(
                        "u" + m,
                        null,
                        random.ints(0, 9)
                                .distinct()
                                .limit(4)
                                .mapToObj(step -> new Link("b" + (m + step) % stations, null, 1e6 * (10 - step), null))
                                .toList(),
                        null,
                        random.ints(0, 30)
                                .distinct()
                                .limit(5)
                                .boxed()
                                .collect(Collectors.toMap(k -> "s" + k, k -> 1.0 + random.nextInt(20))),
                        10,
                        Map.of(),
                        null))
                .toList();
        return new Scenario(
                services,
                IntStream.range(0, stations)
                        .mapToObj(n -> BaseStation.of("b" + n, 1 + 3 * random.nextDouble(), Map.of("gb", 10.0), null))
                        .toList(),
                users,
                new Cloud(5, null),
                Radio.DEFAULT,
                association,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
    }

    @ParameterizedTest
    @CsvSource({"BEST_CHANNEL, 0.04", "LEAST_COST, 0.03"})
    void fortySweepsDoSoUnderLimitsOnLoad(Association association, double ceiling) {
        Scenario ring = ring(100, association);
        Scenario limited = ring.withBaseStations(ring.baseStations().stream()
                .map(station -> station.withMaxWorkload(300.0))
                .toList());
        assertThat(Plans.of(limited, Strategy.COOPERATIVE, Plans.sweeps(40, Method.AUTO))
                        .quality()
                        .gap())
                .isLessThan(ceiling);
    }

    @ParameterizedTest
    @CsvSource({
        "city, BEST_CHANNEL, 0.021",
        "city, LEAST_COST, 0.0125",
        "ring, BEST_CHANNEL, 0.044",
        "ring, LEAST_COST, 0.032"
    })
    void twoHundredSweepsCloseMostOfTheGap(String family, Association association, double ceiling) {
        Scenario scenario =
                family.equals("city") ? CitySample.of(100).generate(1, association) : ring(100, association);
        assertThat(Plans.of(scenario, Strategy.COOPERATIVE, Plans.sweeps(200, Method.AUTO))
                        .quality()
                        .gap())
                .isLessThan(ceiling);
    }
}
