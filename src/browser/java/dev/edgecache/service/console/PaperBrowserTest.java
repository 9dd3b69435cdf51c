package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PaperBrowserTest extends OpenConsole {

    @Test
    void aSamplerShowsItsRoundsAndProbabilitiesAndMeetsTheOther() throws IOException {
        load(PAIR);
        browser.awaitText(".state", "Ready");
        browser.press("Method of search");
        browser.choose("method", "Sequential Gibbs");
        browser.type("sweeps", "30");
        makePlan();

        // Two neighbours update in turn, and each tells the other.
        assertThat(browser.find(".verdict").getText()).contains("30 sweeps would take 60 rounds and 60 messages");
        browser.choose("sampledStation", "east");
        browser.find("[aria-label='Chart: Sampling probabilities'] canvas");

        browser.press("Compare both samplers");
        browser.find(".picks");
        browser.pointAt("[aria-label='Chart: Cost by round']", 0).perform();
        assertThat(browser.awaitText(".chart .tip", "Round")).contains("CPGS", "Sequential Gibbs");
    }

    @Test
    void anOwnersUtilityIsFollowedThroughTheMerges() {
        browser.open("#/plans/"
                + planned(PAIR.replace(
                        "{\"name\"",
                        "{\"strategy\": \"COALITION_INCENTIVIZED\", \"options\": {\"trace\": true}, \"name\"")));
        browser.choose("followedOwner", "east");

        browser.pointAt("[aria-label^='Chart: Each owner']", 0)
                .moveByOffset(100, 0)
                .perform();

        // Together the two earn 32 * 6 - 32, and they are alike.
        assertThat(browser.awaitText(".chart .tip", "Move 1")).contains("east: 80");
    }
}
