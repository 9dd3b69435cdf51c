package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleSettingsTest {

    @ParameterizedTest
    @CsvSource({
        "https://tiles.example.org/{z}/{x}/{y}.png, https://tiles.example.org",
        "https://{s}.tiles.example.org/light/{z}/{x}/{y}{r}.png, https://*.tiles.example.org",
        "http://10.0.0.5:8081/wms?z={z}&x={x}&y={-y}, http://10.0.0.5:8081"
    })
    void thePolicyAdmitsOnlyTheTileServer(String url, String source) {
        assertThat(new ConsoleSettings(url, null).tileSource()).contains(source);
    }

    @Test
    void aBlankUrlMeansNoTiles() {
        assertThat(new ConsoleSettings(" ", null).tileSource()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tiles.example.org/{z}/{x}/{y}.png",
                "https://tiles.example.org/{z}/{x}.png",
                "https://tiles.example.org/{z}/{x}/{y}.png?key={apikey}",
                "https://tiles.example.org; script-src */{z}/{x}/{y}.png"
            })
    void aUrlThatCannotWorkIsRefusedByItsName(String url) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ConsoleSettings(url, null))
                .withMessageContaining("planner.console.tile-url");
    }
}
