package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NumberBrowserTest extends OpenConsole {

    @BeforeEach
    void chooseAFile() throws IOException {
        browser.upload("baseStations", file("sites.csv", "id,x,y\na,0,0\n"));
    }

    @Test
    void aCommaIsADecimalMark() throws IOException {
        browser.type("cloudCost", "2,5");
        browser.type("timeLimit", "0,5");
        makePlan();
        browser.press("Download…");

        assertThat(download("Request: Save JSON", "request"))
                .contains("\"unitCost\":2.5")
                .containsPattern("\"timeLimitMs\":500\\b");
    }

    @Test
    void whatIsNotOneNumberIsRefusedBesideItsField() {
        browser.type("rangeM", "300-500");
        browser.type("stationTasks", "1,500");
        browser.type("weight", "many");

        browser.awaitText(".catalogue .row .error", "“many”");
        browser.awaitText(".field:has([name='rangeM']) .error", "“300-500” is not a number");
        browser.awaitText(".field:has([name='stationTasks']) .error", "1500 or 1.5");
        assertThat(browser.find(".start .primary").isEnabled()).isFalse();
    }

    @Test
    void aPointBeforeThreeDigitsIsRefusedUntilTheDecimalMarkSettlesIt() throws IOException {
        browser.type("rangeM", "1.500");
        browser.awaitText(".field:has([name='rangeM']) .error", "1500 or 1.5");

        browser.choose("decimalMark", "Comma: 1,5");
        makePlan();
        browser.press("Download…");

        assertThat(download("Request: Save JSON", "request")).contains("\"rangeM\":1500");
    }

    @Test
    void aBadTimeLimitStartsNoPlan() {
        browser.awaitText(".state", "Ready");
        browser.type("timeLimit", "2 min");
        browser.press("Make a plan");

        browser.awaitText("form .error", "“2 min”");
        assertThat(browser.fragment()).isEmpty();
    }
}
