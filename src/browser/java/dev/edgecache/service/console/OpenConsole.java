package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.RunningService;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.web.server.LocalServerPort;

/** Each test has a new browser on the start page, and fails on any complaint in the browser's console. */
abstract class OpenConsole extends RunningService {

    /**
     * Two stations 100 m apart with one slot each. Each has 10 tasks for one service and 6 for another, at 1 a task
     * against 5 in the cloud. Alone, both cache the first: 2 * (10 + 6 * 5) = 80. Together they cache one each: 32.
     */
    static final String PAIR = """
            {"name": "NAME", "scenario": {
              "services": [{"id": "FIRST", "benefit": 6, "image": "example.org/first:1"},
                           {"id": "game", "benefit": 6, "image": "example.org/game:1"}],
              "baseStations": [
                {"id": "WEST", "position": {"x": 0, "y": 0}, "capacity": {"slots": 1}, "unitCost": 1},
                {"id": "east", "position": {"x": 100, "y": 0}, "capacity": {"slots": 1}, "unitCost": 1}],
              "users": [{"id": "USER", "home": "WEST", "demand": {"FIRST": 10, "game": 6}},
                        {"id": "u2", "home": "east", "demand": {"FIRST": 10, "game": 6}}],
              "cloud": {"unitCost": 5}}}
            """;

    @TempDir
    Path folder;

    Browser browser;

    private List<Integer> expectedRefusals = List.of();

    @BeforeEach
    void openStartPage(@LocalServerPort int port) {
        browser = new Browser(port, folder);
        browser.open("");
    }

    @AfterEach
    void nothingWentWrongInTheBrowser() {
        try (Browser closing = browser) {
            assertThat(closing.complaints())
                    .filteredOn(line -> expectedRefusals.stream()
                            .noneMatch(status -> line.contains("responded with a status of " + status + " ")))
                    .isEmpty();
        }
    }

    /** Chromium logs every answer of 400 or more, even one that the page handles. */
    void expectRefusals(Integer... statuses) {
        expectedRefusals = List.of(statuses);
    }

    Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    void load(String request) throws IOException {
        browser.press("JSON");
        browser.upload("requestFile", file("given.json", request));
    }

    /** Plans a request through the API, and gives the plan's id. */
    String planned(String request) {
        return api.post("/v1/plans", request).json().get("id").asString();
    }

    /** Answers the page's calls by this function of the address, the options and the real fetch. */
    void intercept(String function) {
        browser.run("window.real ??= fetch.bind(window); window.fetch = (path, init) => (" + function
                + ")(path, init ?? {}, window.real)");
    }

    void stopIntercepting() {
        browser.run("window.fetch = window.real");
    }

    void makePlan() {
        browser.awaitText(".state", "user");
        browser.press("Make a plan");
        browser.find(".chart canvas");
    }

    List<String> column(String table, int number) {
        return browser.texts("table[aria-label='" + table + "'] td:nth-child(" + number + ")");
    }

    String download(String button, String prefix) throws IOException {
        browser.press(button);
        return Files.readString(browser.await(
                prefix,
                () -> Stream.of(folder.toFile().listFiles())
                        .filter(file -> file.getName().matches(prefix + "-\\w+\\.(json|csv|yaml)") && file.length() > 0)
                        .findFirst()
                        .map(File::toPath)
                        .orElse(null)));
    }
}
