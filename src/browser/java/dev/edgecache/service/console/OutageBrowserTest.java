package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OutageBrowserTest extends OpenConsole {
    private static final String HANG =
            "(path, {signal}) => new Promise((_, fail) => signal?.addEventListener('abort', () => fail(signal.reason)))";
    private static final String REFUSE = "() => Promise.reject(new TypeError('Failed to fetch'))";

    @Test
    void aHangAndARestartAreToldAndThePlanIsStillShown() {
        String id = planned(PAIR);
        intercept(running("10:00", 40));
        browser.open("#/plans/" + id);
        browser.awaitText(".progress", "best cost so far: 40");

        intercept(HANG);
        browser.awaitText(".progress h2", "does not answer");
        intercept(running("10:05", 70));
        browser.awaitText(".progress .warning", "which cost 40, was not kept");
        stopIntercepting();

        browser.find(".verdict");
        assertThat(browser.texts(".warning")).singleElement().asString().contains("began again");
    }

    @Test
    void anUnfinishedPlanHoldsNoConnection() {
        String id = planned(PAIR);
        intercept("(path, init, real) => ((window.asked ??= []).push(path), (" + running("10:00", 40) + ")())");
        browser.open("#/plans/" + id);

        browser.await("three calls", () -> (Long) browser.run("return window.asked?.length ?? 0") >= 3);

        assertThat(browser.run("return [...new Set(window.asked)]")).isEqualTo(List.of("v1/plans/" + id));
    }

    @Test
    void errorsGoAndPagesLoadOnceTheServiceIsBack() {
        browser.open("#/plans/" + planned(PAIR));
        browser.find(".verdict");
        intercept(REFUSE);
        browser.press("Compare all strategies");
        browser.press("east");
        assertThat(browser.awaitText(".panel", "Try again"))
                .contains("does not answer")
                .doesNotContain("fetch");

        stopIntercepting();

        browser.awaitText(".panel", "Added because it saves");
        assertThat(browser.texts(".error")).isEmpty();
    }

    private static String running(String since, int bestCost) {
        return "async () => Response.json({id: location.hash.slice(8), strategy: 'COOPERATIVE', status: 'RUNNING', startedAt: '2026-03-01T%s:00Z', progress: {phase: 'SEARCH', fraction: 0.5, bestCost: %d}})"
                .formatted(since, bestCost);
    }
}
