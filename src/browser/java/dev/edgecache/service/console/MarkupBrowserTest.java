package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class MarkupBrowserTest extends OpenConsole {

    private static final String STATION = "<img src=x onerror=alert(1)>";

    @Test
    void idsThatContainMarkupStayText() throws IOException {
        load(PAIR.replace("WEST", STATION)
                .replace("FIRST", "<i>ar</i>")
                .replace("USER", "__proto__")
                .replace("NAME", "<i>plan</i>")
                .replace("\"x\": 100", "\"x\": 0"));
        makePlan();

        assertThat(browser.find("h1").getText()).isEqualTo("<i>plan</i>");
        assertThat(column("Stations", 1)).contains(STATION);
        assertThat(browser.find(".legend").getText()).contains("<i>ar</i>");
        browser.pointAt(".map", 0).perform();
        browser.awaitText(".leaflet-tooltip", STATION);
        browser.type("station", "<img" + Keys.ENTER);
        browser.awaitText(".reasons", "<i>ar</i>");
        browser.press("List them");
        assertThat(column("Demands that it serves", 1)).contains("__proto__");
        assertThat(chartTip("Utility by owner")).startsWith(STATION);
        assertThat(browser.texts("main img, main i")).isEmpty();
    }

    @Test
    void anOwnerNamedLikeAPropertyOfAllObjectsChangesNoneOfThem() throws IOException {
        load(PAIR.replace("WEST", "__proto__").replace("east", "constructor"));
        makePlan();
        browser.find("[aria-label='Chart: Utility by owner'] canvas");

        assertThat(browser.run("return Object.keys(Object.prototype).length + Object.keys(Object).length"))
                .isEqualTo(0L);
        browser.press("History");
        browser.awaitText("h1", "History");
    }

    /** Moves down the chart until the first owner's bar is under the pointer. */
    private String chartTip(String title) {
        String chart = "[aria-label='Chart: " + title + "']";
        int[] offset = {-100};
        return browser.await("a tip", () -> {
            offset[0] = offset[0] >= 0 ? -100 : offset[0] + 8;
            browser.pointAt(chart, offset[0]).perform();
            return browser.texts(chart + " .tip").stream()
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(null);
        });
    }
}
