package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompareBrowserTest extends OpenConsole {

    @Test
    void withNoCoalitionPlanNobodyIsSaidToBeNoWorseOff() {
        String shared = PAIR.replace("\"unitCost\": 1}", "\"unitCost\": 1, \"owner\": \"red\"}");

        compare(with("NON_COLLABORATIVE", shared), shared);

        assertThat(browser.awaitText(".picks", "Cheapest"))
                .contains("is not known")
                .doesNotContain("no owner is worse off");
    }

    @Test
    void aTieThatLeavesAnOwnerWorseOffIsSetApart() {
        // The cheapest plan has east drop its own service, for which it has 10 tasks, for one that the other needs 30
        // times.
        String uneven = """
                {"name": "", "scenario": {"services": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "cloud": {"unitCost": 5},
                  "baseStations": [{"id": "west", "position": {"x": 0, "y": 0}, "capacity": {"slots": 1}, "unitCost": 1},
                                   {"id": "east", "position": {"x": 9, "y": 0}, "capacity": {"slots": 1}, "unitCost": 1}],
                  "users": [{"id": "w", "home": "west", "demand": {"a": 40, "b": 30}}, {"id": "e", "home": "east", "demand": {"c": 10}}]}}""";

        compare(uneven, with("COALITION_CORE", uneven));

        assertThat(browser.awaitText(".picks", "no owner is worse off"))
                .contains("Stable sharing", "but with an owner worse off: Full cooperation");
    }

    @Test
    void plansOfDifferentScenariosAreNotRanked() {
        compare(PAIR, PAIR.replace("\"unitCost\": 5", "\"unitCost\": 6"));

        browser.awaitText(".warning", "different scenarios");
        assertThat(browser.texts(".picks")).isEmpty();
    }

    @Test
    void rulesThatOnlyOneStrategyCanKeepAreLeftOutOpenly() {
        browser.open("#/plans/" + planned(PAIR.replace("\"cloud\"", "\"maxFetchOutlay\": 1, \"cloud\"")));

        browser.press("Compare all strategies");

        browser.find(".picks");
        assertThat(browser.find("h1").getText()).contains("without its rules");
    }

    private void compare(String one, String other) {
        browser.open("#/compare/" + planned(one) + "," + planned(other));
    }

    private static String with(String strategy, String request) {
        return request.replace("{\"name\"", "{\"strategy\": \"" + strategy + "\", \"name\"");
    }
}
