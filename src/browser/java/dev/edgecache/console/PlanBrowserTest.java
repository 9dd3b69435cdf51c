package dev.edgecache.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PlanBrowserTest extends OpenConsole {

    @Test
    void aPlanTellsItsSavingAndItsGap() throws IOException {
        load(PAIR);
        makePlan();

        assertThat(browser.texts(".figures .value")).containsExactly("60%", "32", "100%", "Optimal");
        assertThat(browser.texts(".figures .muted")).last().asString().contains("No plan");
        // The station with the popular service runs 10 tasks for the other, and gets 6 run in return.
        assertThat(column("Payments", 7)).containsExactlyInAnyOrder("+4", "−4");
        browser.press("Invoice");
        assertThat(column("Payments", 7)).containsExactly("+4", "−4");
        browser.press("Invoice");
        assertThat(column("Payments", 7)).containsExactly("−4", "+4");
    }

    @Test
    void aRefusalShowsTheEntryThatCausedIt() throws IOException {
        expectRefusals(422);
        load(PAIR.replace("\"home\": \"east\"", "\"home\": \"eats\""));

        assertThat(browser.awaitText(".error", "eats")).contains("/scenario/users/1/home in {\"id\":\"u2\"");
        assertThat(browser.find(".start .primary").isEnabled()).isFalse();
    }

    @Test
    void aStoppedPlanKeepsItsBestSoFar() {
        browser.press("Sample");
        browser.press("City");
        browser.awaitText(".state", "120 stations");
        browser.type("timeLimit", "3000");
        browser.press("Make a plan");
        browser.awaitText(".progress", "best cost so far");

        browser.press("Stop and keep the best so far");

        browser.awaitText(".verdict", "Stopped early");
        assertThat(browser.awaitText(".pager", "of 120")).contains("1–15");
    }

    @Test
    void oneClickComparesAllFiveStrategiesAtAnAddressThatLasts() throws IOException {
        load(PAIR);
        makePlan();
        String planned = browser.fragment().replace("#/plans/", "");

        browser.press("Compare all strategies");
        browser.find(".picks");
        browser.reload();
        browser.find(".picks");

        assertThat(browser.fragment()).startsWith("#/compare/").contains(planned);
        assertThat(column("Strategies", 2)).containsExactly("80", "32", "32", "32", "32");
        assertThat(column("Strategies", 7)).first().isEqualTo("Optimal");
        browser.press("Coalitions with payments");
        browser.awaitText(".verdict", "formed 1 coalition");
        browser.pointAt("[aria-label='Chart: Merges and splits']", 0).perform();
        assertThat(browser.awaitText(".chart .tip", "Merge")).contains("WEST", "east");
    }

    @Test
    void aComparisonIsFoundInTheHistoryAndOutlivesOneOfItsPlans() throws IOException {
        expectRefusals(404);
        load(PAIR);
        browser.awaitText(".state", "Ready");
        browser.press("Compare all strategies");
        browser.find(".picks");

        browser.press("History");
        browser.press("Delete");
        browser.find("dialog .danger").click();
        browser.find("main .scroll:focus");
        browser.press("Side by side");

        assertThat(browser.awaitText(".picks", "Cheapest")).contains("only 4 of 5");
        assertThat(browser.find(".warning").getText()).contains("lacks 1 plan");
        assertThat(column("Strategies", 2)).hasSize(4);
    }

    @Test
    void aMapFitsItselfToANarrowerWindow() throws IOException {
        load(PAIR);
        makePlan();
        Supplier<Object> scale = () -> browser.run("return document.querySelector('.leaflet-control-scale').innerHTML");
        Object wide = scale.get();

        browser.resize(360);

        browser.await("another scale", () -> !scale.get().equals(wide));
    }

    @Test
    void theDownloadsHoldThePlan() throws IOException {
        // 2^53 + 1, which a JavaScript number cannot hold.
        load(PAIR.replace("WEST", "west").replace("{\"name\"", "{\"options\": {\"seed\": 9007199254740993}, \"name\""));
        makePlan();

        browser.press("Download…");

        assertThat(download("Request: Save JSON", "request")).contains("\"seed\":9007199254740993");
        assertThat(download("Plan: Save JSON", "plan")).contains("\"status\":\"SUCCEEDED\"");
        assertThat(download("Routes: Save CSV", "routes").lines()).hasSize(1 + 4);
        assertThat(download("Kubernetes manifests: Save YAML", "kubeedge")).contains("example.org/game:1");
        assertThat(browser.find("dialog pre").getText()).contains("/v1/plans", "@request-");
    }

    @Test
    void aPlanIsFoundAndDeletedInTheHistory() throws IOException {
        load(PAIR.replace("NAME", "Short-lived"));
        makePlan();
        String address = browser.fragment();

        browser.press("History");
        browser.awaitText("tbody tr:first-child", "Short-lived");
        browser.press("Delete");
        browser.find("dialog .danger").click();
        browser.await("the row to go", () -> !column("Plans", 1).contains("Short-lived"));
        browser.find("main .card :focus");

        expectRefusals(404);
        browser.open(address);
        assertThat(browser.awaitText(".error", "plan")).contains(address.replace("#/plans/", ""));
    }

    @Test
    void aStationOpensByKeyboardAndNothingOverflowsAPhone() throws IOException {
        browser.resize(360);
        load(PAIR);
        browser.awaitText(".state", "Ready");
        assertThat(overflow()).isZero();
        makePlan();

        browser.type("station", "eas" + Keys.ENTER);

        assertThat(browser.awaitText(".panel:focus", "2 users")).startsWith("east");
        assertThat(overflow()).isZero();
    }

    @Test
    void aNetworkWithoutPositionsStillShowsItsPlan() throws IOException {
        load(PAIR.replaceAll("\"position\": \\{.*?}, ", ""));
        makePlan();

        assertThat(browser.find(".explorer").getText()).contains("No station has a position");
        assertThat(column("Stations", 2)).containsExactly("FIRST", "FIRST");
    }

    private long overflow() {
        return (Long) browser.run("const page = document.documentElement; return page.scrollWidth - page.clientWidth");
    }
}
