package dev.edgecache.service.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An operator's journeys on a network's page. */
class NetworkBrowserTest extends OpenConsole {

    /** The pair, with a zone for each station. */
    private static final String ZONED = PAIR.replace("\"name\": \"NAME\", ", "")
            .replace("\"id\": \"WEST\",", "\"id\": \"WEST\", \"zone\": \"coast\",")
            .replace("\"id\": \"east\",", "\"id\": \"east\", \"zone\": \"hills\",");

    private final Instant thisHour = Instant.now().truncatedTo(ChronoUnit.HOURS);

    @Test
    void oneClickGivesASampleWithItsPlanForecastAndReplayOnAPhone() {
        browser.resize(360);
        browser.press("Networks");
        // A smaller sample replays in a moment, however busy the machine is.
        intercept(
                "(path, init, real) => real(path.includes('samples/network') ? path + '?baseStations=3' : path, init)");

        browser.press("Try a sample network");

        browser.awaitText(".well", "3 of 3");
        browser.find(".map canvas");
        assertThat(browser.overflow()).isZero();
        browser.press("Demand");
        browser.awaitText(".part", "336 periods recorded");
        browser.find("[aria-label='Chart: Demand against forecast'] canvas");
        browser.awaitText("th", "In the next 24 periods");
        browser.press("Billing");
        browser.awaitText(".warning", "Recorded, but not settled");
        browser.press("What-ifs");
        browser.find(".segments");
        assertThat(browser.overflow()).isZero();
        browser.press("Replays");
        browser.awaitText("h2", "the best simple policy");
        assertThat(column("Policies", 1))
                .containsExactly("This planner", "Most popular", "LFU", "LRU", "Perfect forecast");
        assertThat(browser.overflow()).isZero();
    }

    @Test
    void demandIsShownBeforeItIsRecordedOrForgotten() throws IOException {
        browser.open("#/plans/" + planned(PAIR.replace("NAME", "Two Masts")));
        expectRefusals(422);
        browser.press("Store as a network…");
        browser.press("Store");
        browser.press("Record some");
        // The plan's own defaults, 1 and 0, would end looking ahead and the margin against noise.
        JsonNode stored = network("two-masts").get("scenario");
        assertThat(stored.has("horizonPeriods")).isFalse();
        assertThat(stored.findValues("fetchCost")).isEmpty();

        String rows = "time;origin;product;tasks\n%1$s;USER;game;70\n%1$s;u2;game;30\n%1$s;u8;game;1\n%1$s;u9;game;1\n";
        browser.upload("history", file("came.csv", rows.formatted(hoursAgo(1))));
        browser.awaitText(".error", "under “Label of the");
        browser.type("userLabel", "product");
        browser.type("serviceLabel", "origin");
        browser.press("Preview…");
        browser.awaitText(".error", "'game'");
        browser.type("userLabel", "origin");
        browser.type("serviceLabel", "product");
        browser.press("Preview…");
        assertThat(browser.awaitText("dialog", "1 period from")).contains("'u8', 'u9'");
        assertThat(network("two-masts").has("history")).isFalse();

        // The dialog is closed while the upload is under way.
        browser.run("window.gate = new Promise((go) => (window.go = go))");
        intercept("async (path, init, real) => (init.method === 'POST' && (await gate), real(path, init))");
        browser.press("Record");
        browser.press("Close");
        stopIntercepting();
        browser.run("go()");
        browser.awaitText(".done", "Recorded 2 rows, 1 period from");
        browser.awaitText(".card header", "120 tasks in the period");

        browser.press("Preview the next plan");
        // The game has its 100 tasks, and the service without a row keeps its 20. All run at a station, for 1 each.
        browser.awaitText(".figures .card", "Cost of one period\n120");
        String plan = browser.fragment();
        browser.press("See its network");
        browser.press("Demand");
        browser.press("Forget periods…");
        browser.press("Review…");
        browser.awaitText("dialog", "That leaves 0 periods");
        browser.press("Forget");
        browser.awaitText(".part", "None is recorded yet");
        browser.open(plan);
        browser.awaitText(".warning", "before demand was forgotten");

        browser.press("See its network");
        browser.press("Settings");
        browser.press("Delete the network…");
        browser.awaitText("dialog", "Its plans stay");
        browser.press("Delete");
        browser.awaitText("h1", "Networks");
        expectRefusals(404, 422);
        browser.open(plan);
        browser.awaitText(".warning", "has been deleted");
        assertThat(browser.texts("main a")).doesNotContain("See its network");
    }

    @Test
    void aZoneIsDrainedAndAHeldPlanIsApprovedAndRolledBack() {
        store("fleet");
        api.post("/v1/networks/fleet/plans", "{}");
        String popular = cachedAt("fleet", 0).contains("FIRST") ? "WEST" : "east";
        String zone = popular.equals("WEST") ? "coast" : "hills";
        browser.open("#/networks/fleet/what-ifs");

        // Without the popular service, its 20 tasks cost 5 instead of 1: 32 becomes 112.
        browser.press("Lose each zone");
        browser.press("Work it out");
        browser.awaitText("h2", "At worst, with zone " + zone + " lost, a period costs 250% more");
        assertThat(column("Cases", 3)).containsExactly("+80", "+48");
        browser.awaitText(".panel", "The worst losses");

        browser.press("Overview");
        browser.press("Drain zone " + zone);
        assertThat(browser.awaitText("dialog", "32 → 112")).contains("No other station in service caches FIRST");
        browser.type("reason", "<i>power</i>");
        browser.press("Drain");
        browser.awaitText(".unwell", "1 of 2");
        browser.press("Settings");
        browser.choose("approval", "By hand");
        browser.press("Review changes…");
        browser.awaitText("dialog tbody", "Approval Automatic By hand");
        browser.press("Save");
        browser.awaitText(".done", "Saved 1 change");

        api.post("/v1/networks/fleet/plans", "{}");
        browser.press("Overview");
        browser.press("Review it");
        assertThat(browser.awaitText(".pending", "Held: 1 add and 1 eviction at 1 station"))
                .contains("By hand");
        browser.awaitText(".legend", "Adds and evicts");
        browser.press("Approve…");
        browser.press("Approve");
        browser.awaitText(".done", "Applied");
        assertThat(cachedAt("fleet", 0)).isEqualTo(cachedAt("fleet", 1)).containsExactly("FIRST");

        browser.press("Revisions");
        browser.press("Revision 1");
        browser.press("Roll back to it…");
        browser.awaitText("dialog .warning", "No station in service will cache FIRST");
        browser.press("Cancel");

        browser.press("Overview");
        browser.type("station", popular + Keys.ENTER);
        browser.awaitText(".panel", "<i>power</i>");
        browser.press("Bring back…");
        browser.press("Bring back");
        browser.awaitText(".well", "2 of 2");
        browser.press("Revisions");
        browser.press("Revision 1");
        browser.press("Roll back to it…");
        assertThat(browser.awaitText("dialog", "1 add and 1 eviction at 1 station"))
                .doesNotContain("No station in service");
        browser.press("Roll back");
        browser.awaitText(".unwell", "Paused");
        assertThat(cachedAt("fleet", popular.equals("WEST") ? 1 : 0)).containsExactly("game");
        browser.press("Resume…");
        browser.press("Resume");
        browser.awaitText(".well", "Need approval");
    }

    @Test
    void periodsAreSettledAndReplayedAcrossAGapAndASilentUserIsTold() throws IOException {
        store("ledger");
        record("ledger", IntStream.rangeClosed(30, 60), "USER", "u2");
        api.post("/v1/networks/ledger/plans", "{}");
        record("ledger", IntStream.of(2), "USER", "u2");
        record("ledger", IntStream.of(1), "USER");
        browser.open("#/networks/ledger");

        browser.awaitText(".warning", "stopped arriving for 1 series, of 1 user: u2");
        browser.press("Replays");
        browser.press("Replay");
        browser.awaitText("h2", "Over 24 periods");
        browser.awaitText("th", "Saved against the cloud");

        browser.press("Billing");
        browser.press("Settle…");
        browser.press("Settle");
        browser.awaitText(".done", "Settled");
        // In a month's second hour, only the later of the two periods is in it.
        boolean both = hoursAgo(1).toString().startsWith(hoursAgo(2).toString().substring(0, 7));
        browser.awaitText(".figures .card", "Cost\n" + (both ? "1,500" : "500"));
        assertThat(download("Download the statement", "statement-ledger-\\d+")).contains("WEST", "east");
    }

    @Test
    void swappedLabelsStayInSightAndEveryTimeNamesTheBrowsersZone() throws IOException {
        store("scraped");
        expectRefusals(400, 422);
        browser.moveTo("Asia/Tokyo");
        browser.open("#/networks/scraped/demand");
        browser.reload();

        browser.upload("history", file("empty.csv", ""));
        assertThat(browser.awaitText(".error", "is empty")).doesNotContain("curl", "body");

        String series = "{\"metric\": {\"user\": \"%s\", \"service\": \"USER\"}, \"value\": [%d, \"5\"]}";
        long end = hoursAgo(2).getEpochSecond();
        String answer = "{\"status\": \"success\", \"data\": {\"resultType\": \"vector\", \"result\": [%s, %s]}}"
                .formatted(series.formatted("game", end), series.formatted("FIRST", end));
        browser.upload("history", file("answer.txt", answer));
        assertThat(browser.awaitText(".error", "'game'")).contains("'FIRST'");
        browser.type("userLabel", "service");
        browser.type("serviceLabel", "user");
        browser.press("Preview…");
        String inTokyo = hoursAgo(2).atZone(ZoneId.of("Asia/Tokyo")).toLocalTime() + " GMT+9";
        browser.awaitText("dialog", inTokyo);
        browser.press("Cancel");

        assertThat(browser.find("[name='userLabel']").isDisplayed()).isTrue();
        assertThat(network("scraped").has("history")).isFalse();
        browser.press("Preview…");
        browser.press("Record");
        browser.awaitText(".done", inTokyo);
        api.post("/v1/networks/scraped/plans", "{}");
        browser.press("Networks");
        browser.awaitText("tbody tr", "scraped no recent demand");
    }

    @Test
    void aReplayTellsItsCaseItsWarningsAndThatItsDemandWasForgotten() {
        store("past");
        record("past", IntStream.rangeClosed(1, 3), "USER");
        browser.open("#/networks/past?station=east");
        browser.press("Drain…");
        browser.press("Drain");
        browser.awaitText(".done", "Drained 1 station");

        browser.press("Replays");
        browser.press("Suppose a loss, more demand or a purchase");
        browser.type("demandFactor", "2");
        browser.press("Replay");
        browser.awaitText(".card header", "with demand times 2");
        browser.awaitText(".warning", "'east' is not available");

        browser.press("Demand");
        browser.press("Forget periods…");
        browser.press("Review…");
        browser.press("Forget");
        browser.awaitText(".done", "Forgot 1 period");
        browser.press("Replays");
        browser.awaitText(".warning", "This replay was made before demand was forgotten");
    }

    @Test
    void aPreviewChangesNothingUntilAppliedAndEditsTellWhatTheyBreak() throws IOException {
        store("edited");
        browser.open("#/networks/edited/settings");
        browser.press("Add a rule…");
        browser.type("min", "2");
        browser.press("Review…");
        browser.awaitText("dialog", "FIRST: at least 2 in all");
        browser.press("Save");
        browser.awaitText(".done", "Saved 1 change");

        browser.press("Preview the next plan");
        browser.awaitText(".pending", "Preview: 2 adds at 2 stations");
        assertThat(cachedAt("edited", 0)).isEmpty();
        browser.press("Apply…");
        browser.press("Apply");
        browser.awaitText(".done", "Applied");
        assertThat(cachedAt("edited", 0)).containsExactly("FIRST");

        browser.press("Settings");
        var smaller = (ObjectNode) network("edited");
        smaller.withArray("/scenario/baseStations").remove(1);
        smaller.withArray("/scenario/users").remove(1);
        browser.upload("definition", file("smaller.json", smaller.toString()));
        browser.awaitText("dialog .warning", "removes what is cached now: FIRST at east");
        browser.press("Save");
        browser.awaitText(".done", "Saved 2 changes");
        api.post("/v1/networks/edited/plans", "{}");
        browser.press("Overview");
        browser.awaitText(".warning", "falls short of the copies that its rules ask for: FIRST by 1");
    }

    @Test
    void monthsFollowTheNetworksClockAcrossAChangeToSummerTime() {
        Object months = browser.run("""
                return import("./console/networks/months.js").then(({monthsBetween}) =>
                  monthsBetween(Date.parse("2025-03-20T00:00Z"), Date.parse("2025-03-31T22:30Z"), "Europe/Paris")
                    .map(({title, from}) => title + " " + from))""");

        assertThat(months)
                .isEqualTo(List.of("April 2025 2025-03-31T22:00:00.000Z", "March 2025 2025-02-28T23:00:00.000Z"));
    }

    private void store(String name) {
        var stored = api.send("PUT", "/v1/networks/" + name, ZONED.getBytes(UTF_8), "Content-Type", "application/json");
        assertThat(stored.status()).isEqualTo(201);
    }

    /** 500 tasks of the game for each user, in the periods that began so many hours ago. */
    private void record(String name, IntStream hours, String... users) {
        String rows = hours.boxed()
                .flatMap(ago -> List.of(users).stream().map(user -> hoursAgo(ago) + "," + user + ",game,500\n"))
                .collect(Collectors.joining("", "time,user,service,tasks\n", ""));
        String path = "/v1/networks/" + name + "/demand";
        assertThat(api.send("POST", path, rows.getBytes(UTF_8), "Content-Type", "text/csv")
                        .status())
                .isEqualTo(200);
    }

    private Instant hoursAgo(int hours) {
        return thisHour.minus(hours, ChronoUnit.HOURS);
    }

    private JsonNode network(String name) {
        return api.get("/v1/networks/" + name).json();
    }

    private List<String> cachedAt(String name, int station) {
        return network(name)
                .at("/scenario/baseStations/" + station + "/cached")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }
}
