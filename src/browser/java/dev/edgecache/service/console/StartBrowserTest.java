package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class StartBrowserTest extends OpenConsole {
    private static final String WOULD_ASK = "return !dispatchEvent(new Event('beforeunload', {cancelable: true}))";

    @Test
    void oneRequestsStrategyDoesNotCarryOverToTheNext() throws IOException {
        load(PAIR.replace("{\"name\"", "{\"strategy\": \"COALITION_CORE\", \"name\""));
        browser.find("[value='COALITION_CORE']:checked");

        browser.upload("requestFile", file("next.json", PAIR));
        makePlan();

        assertThat(browser.find(".heading").getText()).contains("Full cooperation");
    }

    @Test
    void aReloadAsksOnlyWhileThereIsWorkToLose() throws IOException {
        browser.find(".state");
        assertThat(browser.run(WOULD_ASK)).isEqualTo(false);
        load(PAIR);
        browser.awaitText(".state", "Ready");
        assertThat(browser.run(WOULD_ASK)).isEqualTo(true);
        makePlan();
        assertThat(browser.run(WOULD_ASK)).isEqualTo(false);
    }

    @Test
    void aSecondClickStartsNothingMore() throws IOException {
        load(PAIR.replace("NAME", "Clicked-twice"));
        browser.awaitText(".state", "Ready");

        browser.run(
                "const [plan, compare] = document.querySelectorAll('.start .actions > button'); compare.click(); plan.click()");

        browser.find(".picks");
        assertThat(api.get("/v1/plans?name=Clicked-twice").json().get("plans")).hasSize(5);
    }

    @Test
    void aJsonFileThatIsNotUtf8IsRefused() throws IOException {
        browser.press("JSON");
        browser.upload(
                "requestFile",
                Files.write(
                        folder.resolve("old.json"),
                        PAIR.replace("WEST", "Zürich").getBytes(Charset.forName("windows-1252"))));

        browser.awaitText(".error", "old.json is not UTF-8");
    }

    @Test
    void messagesNameControlsAndLeaveTheUsersTextAlone() throws IOException {
        expectRefusals(422);
        browser.upload("baseStations", file("sites.csv", "id,x,y,unitCost\na,0,0,rangeM\nb,1,1,\nc,2,2,\"1,500\""));

        browser.awaitText(".error", "'rangeM' is not a number");
        assertThat(String.join(" ", browser.texts(".error")))
                .contains("column 'unitCost'", "fill in “Cost of a task, station”", "“Decimal mark”")
                .doesNotContain("defaults", "baseStations");
    }
}
