package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class SpreadsheetBrowserTest extends OpenConsole {

    /** Three sites in a row, 111 m apart, as a German Excel saves them. */
    private static final String SITES = """
            Site ID;Latitude;Longitude;Firm
            001;48,001;11,5;Alder
            002;48,002;11,5;Birch
            003;48,003;11,5;Alder
            """;

    @Test
    void aListOfSitesBecomesAMapWhoseStationsOpenOnAClick() throws IOException {
        browser.upload("baseStations", file("sites.csv", SITES));
        makePlan();

        assertThat(browser.find("h1").getText()).isEqualTo("sites");
        assertThat(column("Stations", 1)).containsExactly("001", "002", "003");
        browser.pointAt(".map", 0).click().perform();
        assertThat(browser.awaitText(".panel", "Added because it saves"))
                .startsWith("002")
                .contains("3 users, 2 of them from other stations");
    }

    @Test
    void anIgnoredColumnCanBeGivenAMeaning() throws IOException {
        browser.upload("baseStations", file("sites.csv", SITES));
        browser.awaitText(".slot", "Ignored: Firm");

        browser.choose("Read Firm as", "Owner");
        makePlan();

        assertThat(column("Payments", 1)).containsExactly("Alder", "Birch");
    }

    @Test
    void headersThatMeanNothingToTheServiceCanBePicked() throws IOException {
        expectRefusals(422);
        browser.upload("baseStations", file("sites.csv", "Breite;Länge\n48,001;11,5\n48,002;11,5\n"));
        assertThat(browser.awaitText(".error", "Read as")).doesNotContain("defaults");

        browser.choose("Read Breite as", "Latitude");
        browser.choose("Read Länge as", "Longitude");

        browser.awaitText(".sites", "2 stations, read in degrees");
    }

    @Test
    void aBadCellIsToldBesideItsFileAndTheMendedFileIsTaken() throws IOException {
        expectRefusals(422);
        browser.upload("baseStations", file("sites.csv", SITES.replace("48,002", "north")));

        assertThat(browser.awaitText(".slot.main .error", "north"))
                .containsIgnoringCase("line 3")
                .contains("Latitude");
        assertThat(browser.find(".start .primary").isEnabled()).isFalse();

        browser.upload("baseStations", file("sites.csv", SITES));
        browser.awaitText(".state", "3 stations");
        assertThat(browser.texts(".error")).isEmpty();
    }

    @Test
    void aBadDefaultIsToldBesideItsField() throws IOException {
        expectRefusals(422);
        browser.upload("baseStations", file("sites.csv", SITES));

        browser.type("cloudCost", "-5");

        browser.awaitText(".field:has([name='cloudCost']) .error", "-5");
        assertThat(browser.texts(".error")).hasSize(1);
    }

    @Test
    void exampleValuesGiveWayToWhatTheFilesSay() throws IOException {
        // Until the services have sizes, the limit on storage is refused.
        expectRefusals(422);
        browser.upload("baseStations", file("sites.csv", "id,x,y,capacity.storageGb,unitCost\nA,0,0,3,2\n"));
        browser.press("Add users, services, demand, links or layers");
        browser.upload("services", file("services.csv", "id,size.storageGb\na,1\nb,1\nc,1\n"));
        browser.upload("demand", file("demand.csv", "baseStation,a,b,c\nA,1,2,3\n"));
        makePlan();

        // All three fit, which the example of two slots would forbid, and 6 tasks cost 2 each.
        assertThat(column("Stations", 2)).containsExactly("a, b, c");
        assertThat(browser.texts(".figures .value")).element(1).isEqualTo("12");
    }

    @Test
    void aMendedFileKeepsTheChosenColumns() throws IOException {
        expectRefusals(422);
        browser.upload("baseStations", file("sites.csv", SITES.replace("48,002", "north")));
        browser.awaitText(".state", "Choose the file again");
        browser.choose("Read Firm as", "Owner");

        browser.upload("baseStations", file("sites.csv", SITES));

        browser.awaitText(".state", "3 stations, 2 owners");
    }

    @Test
    void blankTasksAreToldUntilTheyHaveADefault() throws IOException {
        browser.upload("baseStations", file("sites.csv", "id,x,y,tasks\nA,0,0,10\nB,50,0,\nC,99,0,20\n"));

        assertThat(browser.awaitText(".slot.main .warning", "blank")).contains("1 station: B.");

        browser.type("stationTasks", "5");
        browser.awaitText(".state", "3 users");
        assertThat(browser.texts(".warning")).isEmpty();
    }

    @Test
    void stationsOnOneSpotAreDrawnSideBySideAndLeadToEachOther() throws IOException {
        browser.upload("baseStations", file("sites.csv", "id,x,y\nlower,0,0\nupper,0,0\n"));
        makePlan();
        browser.pointAt(".map", 0).moveByOffset(10, 0).click().perform();
        browser.awaitText(".panel .title", "upper");
        browser.pointAt(".map", 0).moveByOffset(-10, 0).click().perform();
        browser.awaitText(".panel .title", "lower");

        browser.find(".panel .chips button").click();

        browser.awaitText(".panel .title", "upper");
    }

    @Test
    void manifestsAreOfferedOnceTheServicesHaveImages() throws IOException {
        browser.upload("baseStations", file("sites.csv", "id,x,y\na,0,0\n"));
        makePlan();
        browser.press("Download…");
        browser.awaitText("dialog", "this plan has none");

        browser.open("#/");
        browser.type("slots", "1");
        browser.type("image", "example.org/video:1");
        makePlan();
        browser.press("Download…");

        assertThat(download("Kubernetes manifests: Save YAML", "kubeedge")).contains("example.org/video:1");
    }

    @Test
    void theExampleFileNeedsNoMendingAndGivesManifests() throws IOException {
        browser.press("Try an example");

        assertThat(browser.awaitText(".state", "Ready")).startsWith("Ready: 40 stations, 8 owners");
        makePlan();
        browser.press("Download…");
        assertThat(download("Kubernetes manifests: Save YAML", "kubeedge")).contains("site-01");
    }
}
