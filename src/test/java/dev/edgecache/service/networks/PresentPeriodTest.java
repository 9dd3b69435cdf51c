package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.hour;
import static dev.edgecache.service.networks.NetworkClient.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.web.Draft;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PresentPeriodTest {
    private final AtomicReference<Instant> now = new AtomicReference<>(NetworkClient.NOON);

    @Test
    void onlyFinishedPeriodsAreForecastFromAndARunningLoopPlansThePresent(@TempDir Path folder) {
        Clock clock = mock(Clock.class);
        when(clock.instant()).thenAnswer(call -> now.get());
        when(clock.millis()).thenAnswer(call -> now.get().toEpochMilli());
        try (var service = new Replica(folder, clock)) {
            NetworkClient network = NetworkClient.stored(service.api, Draft.village());
            at(1, 30);
            assertThat(network.record("0 farm tiles 6", "0 mill tiles 4", "1 farm tiles 3", "1 mill tiles 2")
                            .findValuesAsString("code"))
                    .containsExactly("UNFINISHED_PERIOD");
            assertThat(network.post("/demand", rows("2 farm tiles 1")).status()).isEqualTo(422);

            at(2, 5);
            assertThat(forecast(network)).isEqualTo(hour(2) + " farm 6, mill 4, missing 2");

            network.record("1 farm tiles 6");
            assertThat(forecast(network)).as("mill's half hour").isEqualTo(hour(2) + " farm 6, mill 4, missing 1");

            at(7, 5);
            assertThat(forecast(network)).isEqualTo(hour(7) + " farm 6, mill 4, missing 2");
            assertThat(network.history("")).hasSize(4);
        }
    }

    private void at(int hour, int minute) {
        now.set(NetworkClient.NOON.plusSeconds(3600L * hour + 60L * minute));
    }

    private static String forecast(NetworkClient network) {
        JsonNode forecast = network.get("/forecast").json();
        return forecast.get("periodStart").asString() + " farm "
                + forecast.at("/users/0/demand/tiles").asInt() + ", mill "
                + forecast.at("/users/1/demand/tiles").asInt() + ", missing "
                + forecast.get("missing").size();
    }
}
