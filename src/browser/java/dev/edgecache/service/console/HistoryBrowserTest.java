package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HistoryBrowserTest extends OpenConsole {
    private static final String SEARCH = "[aria-label='Search: Plans']";

    @Test
    void newPlansAppearAndRunningOnesEnd() {
        browser.press("History");
        browser.find("main .card");
        String city = api.get("/v1/samples/city?baseStations=120")
                .json()
                .get("scenario")
                .toString();
        String id = api.post(
                        "/v1/plans",
                        "{\"name\": \"Long\", \"options\": {\"timeLimitMs\": 600000}, \"scenario\": " + city + "}",
                        "Prefer",
                        "respond-async")
                .json()
                .get("id")
                .asString();
        browser.awaitText("tbody tr:first-child", "Running");

        api.post("/v1/plans/" + id + "/stop", "");

        assertThat(browser.awaitText("tbody tr:first-child", "Done")).contains("Long");
    }

    @Test
    void aSearchFindsOldPlansAndBackAndDeleteKeepThePlace() {
        planned(PAIR.replace("NAME", "Needle"));
        for (int i = 0; i < 201; i++) {
            planned(PAIR.replace("NAME", "Straw " + i));
        }
        browser.press("History");
        browser.awaitText(".pager", "of 200 so far");
        browser.press("Next");
        browser.press("Load older plans");
        browser.await("older plans", () -> !browser.find(".pager").getText().contains("so far"));
        browser.awaitText(".pager", "26–50");

        browser.press("Straw 160");
        browser.find(".verdict");
        browser.back();
        browser.awaitText(".pager", "26–50");
        browser.press("Delete");
        browser.find("dialog .danger").click();
        browser.await("the row to go", () -> !column("Plans", 1).contains("Straw 175"));
        browser.awaitText(".pager", "26–50");

        browser.reload();
        browser.awaitText(".pager", "of 200 so far");
        browser.find(SEARCH).sendKeys("needle");
        browser.awaitText("tbody", "Needle");
    }

    @Test
    void aFailedDeleteIsToldInItsDialog() {
        planned(PAIR);
        browser.press("History");
        browser.press("Delete");
        intercept(
                "(path, init, real) => init.method === 'DELETE' ? Response.json({detail: 'Not today.'}, {status: 500}) : real(path, init)");

        browser.find("dialog .danger").click();

        browser.awaitText("dialog[open] .error", "Not today.");
    }
}
