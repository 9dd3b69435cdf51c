package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.springframework.test.context.TestPropertySource;

@TestPropertySource(properties = {"planner.auth.mode=api-key", "planner.auth.api-keys.ops=" + TokenBrowserTest.KEY})
class TokenBrowserTest extends OpenConsole {

    static final String KEY = "a-key-for-the-browser-tests-only-0123456789";

    @Test
    void theConsoleAsksUntilATokenIsAcceptedAndThenSendsItEverywhere() throws IOException {
        expectRefusals(401);
        load(PAIR);

        browser.type("token", "mistyped" + Keys.ENTER);
        browser.awaitText("dialog .error", "refused");
        browser.type("token", KEY + Keys.ENTER);
        makePlan();
        browser.reload();
        browser.press("Download…");

        assertThat(download("Routes: Save CSV", "routes")).contains("USER");
        assertThat(browser.find("dialog pre").getText())
                .contains("Bearer $TOKEN")
                .doesNotContain(KEY);
        browser.press("Close");
        browser.press("Forget token");
        browser.awaitText("dialog", "needs a token");
    }
}
