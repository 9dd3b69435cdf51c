package dev.edgecache.model.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.IdIndex;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnplaceableServicesTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 1_000})
    void aServiceIsPlaceableIfTheLargestStationHoldsIt(int stations) {
        List<Service> services = List.of(
                new Service(
                        "fits",
                        Map.of("gb", (double) stations),
                        0,
                        1,
                        0,
                        0.0,
                        false,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null),
                new Service(
                        "huge", Map.of("gb", stations + 1.0), 0, 1, 0, 0.0, false, null, null, null, null, null, null));
        var scenario = new Scenario(
                services,
                IntStream.rangeClosed(1, stations)
                        .mapToObj(n -> BaseStation.of("b" + n, 1, Map.of("gb", (double) n), null))
                        .toList(),
                List.of(),
                new Cloud(5, null),
                Radio.DEFAULT,
                Association.BEST_CHANNEL,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
        var unplaceable =
                new UnplaceableServices(scenario, new IdIndex(services.stream().map(Service::id)));
        assertThat(unplaceable.contains(0)).isFalse();
        assertThat(unplaceable.contains(1)).isTrue();
    }
}
