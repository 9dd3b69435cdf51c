package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LimitsBrowserTest extends OpenConsole {

    @Test
    void limitsAreTypedAndThePlanShowsHowItStandsToThemOnAPhone() throws IOException {
        // Until a late task has its cost, the latency limit is refused.
        expectRefusals(422);
        browser.resize(360);
        browser.upload("baseStations", file("sites.csv", "id,x,y,tasks\nbusy,0,0,100\nquiet,900,0,0\n"));
        browser.press("Add users, services, demand, links or layers");
        browser.upload("services", file("services.csv", "id\nweb\n"));
        browser.upload("links", file("rtt.csv", "from,busy,quiet\nquiet,10,0\n"));
        browser.press("Limits on load, latency and copies");
        Map.of(
                        "maxWorkload",
                        "40",
                        "cloudLatency",
                        "50",
                        "maxLatencyMs",
                        "20",
                        "lateCost",
                        "1",
                        "fetchCost",
                        "2",
                        "maxFetchOutlay",
                        "5",
                        "minCopies",
                        "2")
                .forEach(browser::type);
        browser.choose("association", "Least cost");
        makePlan();

        // Each station runs 40 tasks, after 0 and 10 ms, and 20 are late after 50 ms. Two copies cost 4 of the budget.
        assertThat(browser.texts(".limits .value")).containsExactly("2 of 2", "14 ms", "20%", "80% used");
        assertThat(column("Rules", 5)).containsExactly("2");
        assertThat(browser.texts(".legend button")).singleElement().asString().startsWith("Full");
        browser.press("quiet");
        assertThat(browser.awaitText(".panel", "too full")).contains("40 of 40");
        assertThat(browser.overflow()).isZero();
    }

    @Test
    void aStationIsFullAtItsHeadroomAndTheCloudsLatencyIsNotTakenForZero() {
        browser.open("#/plans/" + planned("""
                {"scenario": {"services": [{"id": "web"}], "cloud": {"unitCost": 5},
                  "baseStations": [{"id": "mast", "capacity": {}, "unitCost": 1, "maxWorkload": 40, "headroom": 0.25}],
                  "users": [{"id": "u", "links": [{"baseStation": "mast", "latencyMs": 3}], "demand": {"web": 100}}]}}"""));

        browser.awaitText(".limits", "mast can run no more without using headroom");
        assertThat(browser.texts(".limits .value")).containsExactly("1 of 1", "Unknown");
        browser.press("mast");
        assertThat(browser.awaitText(".panel", "25% of that is headroom")).contains("30 of 40");
    }
}
