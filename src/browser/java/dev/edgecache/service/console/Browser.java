package dev.edgecache.service.console;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** A headless Chromium that waits for what it is asked for. */
final class Browser implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final ChromeDriver driver;
    private final String root;

    Browser(int port, Path downloads) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments("--headless", "--window-size=1400,1000", "--disable-dev-shm-usage")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-quic");
        // Chromium's sandbox does not start for root.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        root = "http://127.0.0.1:" + port + "/";
    }

    void open(String fragment) {
        driver.get(root + fragment);
    }

    void reload() {
        driver.navigate().refresh();
    }

    String fragment() {
        return driver.getCurrentUrl().substring(root.length());
    }

    void resize(int width) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    /** It holds from the next load of the page. */
    void moveTo(String timeZone) {
        driver.executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", timeZone));
    }

    WebElement find(String css) {
        return await(css, () -> driver.findElement(By.cssSelector(css)));
    }

    /** Of what is there now, without waiting. */
    List<String> texts(String css) {
        return driver.findElements(By.cssSelector(css)).stream()
                .map(WebElement::getText)
                .toList();
    }

    /** Waits for an element whose text contains this, and gives all of its text. */
    String awaitText(String css, String part) {
        return await(
                css + " with \"" + part + "\"",
                () -> texts(css).stream()
                        .filter(text -> text.contains(part))
                        .findFirst()
                        .orElse(null));
    }

    /** Presses the button, link or choice with this label. */
    void press(String label) {
        String named = "[normalize-space()='%s' or @aria-label='%s' or span/b='%s']".formatted(label, label, label);
        // Behind a dialog, nothing can be pressed.
        String within = "((//body | //dialog)[last()])";
        By control = By.xpath(
                within + "//*[self::button or self::a or self::summary or self::label][not(@disabled)]" + named);
        await(label, () -> {
            driver.findElement(control).click();
            return true;
        });
    }

    void type(String name, CharSequence text) {
        await(name, () -> {
            driver.findElement(By.name(name)).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
            return true;
        });
    }

    /** Picks the entry with this text in the list with this name or label. */
    void choose(String list, String entry) {
        await(entry, () -> {
            new Select(list(list)).selectByVisibleText(entry);
            return true;
        });
    }

    String chosen(String list) {
        return new Select(list(list)).getFirstSelectedOption().getText();
    }

    private WebElement list(String name) {
        return find("select[name='%s'], select[aria-label='%s']".formatted(name, name));
    }

    void back() {
        driver.navigate().back();
    }

    /** How far the page is wider than its window. */
    long overflow() {
        return (Long) run("const page = document.documentElement; return page.scrollWidth - page.clientWidth");
    }

    void upload(String name, Path file) {
        find("[name='" + name + "']").sendKeys(file.toAbsolutePath().toString());
    }

    /** Points this far below an element's middle. WebDriver takes the middle of what is in view, so all of it must be. */
    Actions pointAt(String css, int down) {
        WebElement element = find(css);
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        return new Actions(driver).moveToElement(element, 0, down);
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    /** The errors and warnings in the browser's console since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Waits until the value is neither null nor false. */
    <T> T await(String what, Supplier<T> value) {
        return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50))
                .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
                .withMessage(() -> what + " in: " + texts("body") + " " + complaints())
                .until(unused -> value.get());
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH. Install it."));
    }
}
