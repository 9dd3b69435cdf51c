package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class NetworkBrowserTest extends OpenConsole {

    @Test
    void oneClickGivesASampleWithItsPlanForecastAndReplayOnAPhone() {
        browser.resize(360);
        browser.press("Networks");
        // A smaller sample replays in a moment, however busy the machine is.
        intercept(
                "(path, init, real) => real(path.includes('samples/network') ? path + '?baseStations=3' : path, init)");

        browser.press("Try a sample network");

        browser.awaitText("h2", "than the best simple policy");
        assertThat(column("Policies", 1))
                .containsExactly("This planner", "Most popular", "LFU", "LRU", "Perfect forecast");
        assertThat(browser.texts(".part")).anyMatch(text -> text.contains("336 periods recorded"));
        browser.find("[aria-label='Chart: Demand against forecast'] canvas");
        assertThat(browser.overflow()).isZero();
        browser.press("See its map and stations");
        browser.find(".map canvas");
    }

    @Test
    void aPlanBecomesANetworkThatLearnsItsDemandAndIsPlannedAgain() throws IOException {
        browser.open("#/plans/" + planned(PAIR.replace("NAME", "Two Masts")));
        expectRefusals(422);
        browser.press("Store as a network…");
        browser.press("Store");
        browser.awaitText(".part", "There is none yet");

        Instant then = Instant.ofEpochSecond(Instant.now().getEpochSecond() / 3600 * 3600 - 1800);
        browser.press("Record demand…");
        browser.upload(
                "history",
                file("came.csv", "time;user;service;tasks\n%1$s;USER;game;70\n%1$s;u2;game;30\n".formatted(then)));
        browser.awaitText("dialog", "Recorded 2 rows");
        browser.upload(
                "history",
                file(
                        "answer.json",
                        "{\"data\": {\"result\": [{\"metric\": {\"site\": \"u2\", \"service\": \"game\"}, \"value\": [%d, \"30\"]}]}}"
                                .formatted(then.getEpochSecond())));
        browser.awaitText("dialog .error", "Label of the user");
        browser.type("userLabel", "site");
        browser.press("Try again");
        browser.awaitText("dialog", "Recorded 1 row");
        browser.press("Close");
        browser.awaitText(".card header", "100 tasks in the period");

        browser.press("Plan the next period");
        browser.press("See its network");
        // All 100 tasks run at a station, for 1 each.
        browser.awaitText(".figures .card", "Cost of one period\n100");

        assertThat(browser.texts(".warning")).noneMatch(text -> text.contains("has been changed"));
        browser.press("Delete…");
        browser.find("dialog .danger").click();
        browser.awaitText("h1", "Networks");
        assertThat(api.get("/v1/networks/two-masts").status()).isEqualTo(404);
    }
}
