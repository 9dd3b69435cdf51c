package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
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
    void thePayerAndThePayeeAreNamedWithATotal() {
        browser.open("#/plans/" + planned(PAIR));

        // Whichever caches the popular service runs 10 tasks for the other, and gets 6 run in return.
        assertThat(browser.awaitText("table[aria-label='Transfers'] tbody", "4"))
                .isIn("WEST east 4", "east WEST 4");
        assertThat(browser.texts("table[aria-label='Transfers'] tfoot th")).containsExactly("Total", "", "4");
        assertThat(browser.texts("table[aria-label='Payments'] tfoot th")).endsWith("0");
        assertThat(browser.texts("table[aria-label='Stations'] th")).contains("Gain before side payments");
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
        assertThat(browser.overflow()).isZero();
        makePlan();

        browser.type("station", "eas" + Keys.ENTER);

        assertThat(browser.awaitText(".panel:focus", "2 users")).startsWith("east");
        assertThat(browser.overflow()).isZero();
    }

    @Test
    void aNetworkWithoutPositionsStillShowsItsPlan() throws IOException {
        load(PAIR.replaceAll("\"position\": \\{.*?}, ", ""));
        makePlan();

        assertThat(browser.find(".explorer").getText()).contains("No station has a position");
        assertThat(browser.texts(".atlas")).isEmpty();
        assertThat(column("Stations", 2)).containsExactly("FIRST", "FIRST");
    }

    @Test
    void tablesListExactlyOneServicesStationsAndAreSavedAsShown() throws IOException {
        browser.open("#/plans/" + planned("""
                {"scenario": {"services": [{"id": "s1"}, {"id": "s10"}], "cloud": {"unitCost": 5},
                  "baseStations": [{"id": "=a,b", "capacity": {"slots": 1}, "unitCost": 1, "pinned": ["s1"]},
                                   {"id": "bs1", "capacity": {"slots": 1}, "unitCost": 1, "pinned": ["s10"]}],
                  "users": [{"id": "u", "home": "=a,b", "demand": {"s1": 1234.5}}]}}"""));

        browser.choose("Stations: Caches", "s1");

        assertThat(column("Stations", 1)).containsExactly("=a,b");
        assertThat(download("Stations: Save CSV", "stations").lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("\"'=a,b\",s1,1,0,1234.5,");
        assertThat(download("Payments: Save CSV", "payments").lines()).hasSize(3);
    }

    @Test
    void aSearchForAWholeIdFindsNoLongerOnes() {
        browser.open("#/plans/"
                + planned(api.get("/v1/samples/city?baseStations=20&services=20")
                        .json()
                        .toString()));
        String first = browser.awaitText("table[aria-label='Stations'] tr:nth-child(2) td", "");

        browser.find("[aria-label='Search: Stations']").sendKeys(first);

        assertThat(column("Stations", 1)).containsExactly(first);
    }

    @Test
    void theChosenStationIsInTheAddress() {
        browser.open("#/plans/" + planned(PAIR.replace("WEST", "a&b #1")));
        browser.press("a&b #1");

        browser.reload();

        assertThat(browser.awaitText(".panel .title", "a&b")).isEqualTo("a&b #1");
        browser.press("Close the station");
        assertThat(browser.fragment()).doesNotContain("?");
    }

    @Test
    void aPlanCutShortDoesNotClaimToHaveBeenFoundAtOnce() {
        intercept("""
                async (path, init, real) => {
                  if (!/plans\\/[\\w-]+$/.test(path)) return real(path, init);
                  const plan = await (await real(path, init)).json();
                  Object.assign(plan.result, {trace: {costs: []}, search: {stoppedBy: "STOPPED", solveMs: 1}});
                  return Response.json(plan);
                }""");
        browser.open("#/plans/" + planned(PAIR));

        browser.awaitText(".charts .empty", "stopped before the search");
    }

    @Test
    void namesThatStartAlikeStayApartInCharts() {
        Object names = browser.run("""
                return import("./console/ui/format.js").then(({shortenApart}) =>
                  shortenApart(["Municipal Networks North Ltd", "Municipal Networks South Ltd", "A name of its own kind"], 16))""");

        assertThat(names).isEqualTo(List.of("Munic… North Ltd", "Munic… South Ltd", "A name of its o…"));
    }

    @Test
    void manyErrorsOfOneKindFoldUnderTheFirst() {
        expectRefusals(422);
        String station =
                "{\"id\": \"Mast %d\", \"capacity\": {\"slots\": 1}, \"unitCost\": 1, \"pinned\": [\"game\"]},";
        browser.open("#/plans/"
                + planned(PAIR.replace(
                        "\"baseStations\": [",
                        "\"baseStations\": [" + (station + station + station).formatted(1, 2, 3))));
        browser.press("Download…");

        browser.press("Kubernetes manifests: Save YAML");

        assertThat(browser.awaitText("dialog .error", "more like this"))
                .contains("Node name")
                .doesNotContain("nodeName");
        assertThat(browser.texts("dialog .notices > .error")).hasSize(1);
    }
}
