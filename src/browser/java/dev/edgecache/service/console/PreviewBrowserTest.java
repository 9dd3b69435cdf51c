package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the user sees of a file before planning, and can say about it. */
class PreviewBrowserTest extends OpenConsole {
    private static final String SITES = "Sito;Höhe;Est\nhill;45,5;9,25\nvale;45,501;9,25\n";

    @Test
    void choicesStayWhileTheirHeadersExistAndALostOneIsTold() throws IOException {
        expectRefusals(422);
        browser.upload(
                "baseStations",
                Files.write(folder.resolve("sites.csv"), SITES.getBytes(Charset.forName("windows-1252"))));
        browser.choose("Read Höhe as", "Latitude");
        browser.choose("Read Est as", "Longitude");
        browser.choose("Read Sito as", "Id");
        browser.awaitText(".sites", "2 stations");

        browser.upload(
                "baseStations",
                file("sites.csv", "Nota;Sito;Höhe;Est\n;a;45,5;9,25\n;b;45,501;9,25\n;c;45,502;9,25\n"));
        browser.awaitText(".sites", "3 stations, read in degrees");
        assertThat(browser.texts(".preview th[scope='col']")).containsExactly("Nota", "Sito", "Höhe", "Est");

        browser.upload("baseStations", file("sites.csv", SITES.replace("Sito", "Nome")));
        assertThat(browser.awaitText(".misreading", "“Sito” as Id")).contains("no such column");
        browser.awaitText(".state", "Probably misread");
    }

    @Test
    void columnsPickedByNumberStayWhenTheFileGainsAHeader() throws IOException {
        expectRefusals(422);
        browser.upload("baseStations", file("sites.csv", SITES.substring(SITES.indexOf('\n') + 1)));
        browser.choose("Read column 2 as", "Latitude");
        browser.choose("Read column 3 as", "Longitude");
        browser.awaitText(".sites", "2 stations");

        browser.upload("baseStations", file("sites.csv", SITES + "moor;45,502;9,25"));

        browser.awaitText(".sites", "3 stations");
        assertThat(browser.chosen("Read Höhe as")).isEqualTo("Latitude");
    }

    @Test
    void theEncodingTheHeaderLineAndAnyFieldCanBePickedOnAPhone() throws IOException {
        expectRefusals(422);
        browser.resize(360);
        browser.upload(
                "baseStations",
                Files.write(
                        folder.resolve("sites.csv"),
                        "id,x,y\n节点,槽位,2024\nnode-1,3,8\n".getBytes(Charset.forName("GBK"))));

        browser.choose("baseStations.encoding", "Simplified Chinese (GBK)");
        browser.choose("baseStations.headerLine", "Line 2: 节点, 槽位, 2024");
        browser.choose("Read 节点 as", "Node name");
        browser.choose("Read 槽位 as", "Capacity of…");
        browser.find("[aria-label='Name for 槽位']:focus").sendKeys("slots");
        assertThat(browser.overflow()).isZero();
        makePlan();
        browser.press("Download…");

        assertThat(download("Request: Save JSON", "request")).contains("\"nodeName\":\"node-1\"", "\"slots\":3");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            id,x,y~a1,0,0~a2,0,0~b,50,0 | Merge the rows of each site | .state | Ready: 2 stations
            id,x,y,owner~a,0,0,RED~b,50,0,Red | Join these owners | .state | Ready: 2 stations, 1 owner
            id,lat,lon~a,45,9~b,45.001,9~c,0,0 | Take 0, 0 for no position | .sites | 2 stations
            """)
    void aLikelyMisreadingStandsOutAndOneClickMendsIt(String sites, String remedy, String where, String mended)
            throws IOException {
        browser.upload("baseStations", file("sites.csv", sites.replace('~', '\n')));
        browser.awaitText(".state", "Probably misread");

        browser.press(remedy);

        browser.awaitText(where, mended);
        browser.awaitText(".state", "Ready");
        assertThat(browser.texts(".misreading")).isEmpty();
    }

    @Test
    void degreesUnderXAndYAreRefusedUntilTheUserSaysWhatTheyAre() throws IOException {
        expectRefusals(422);
        browser.upload("baseStations", file("sites.csv", "id,X,Y\na,2.3501,48.85\nb,2.3502,48.85"));

        browser.press("They are metres");
        browser.awaitText(".sites", "read in metres");
        browser.press("Remove: Base stations");
        browser.upload("baseStations", file("sites.csv", "id,X,Y\na,2.3501,48.85\nb,2.3502,48.85"));
        browser.press("Read them as degrees");

        browser.awaitText(".sites", "read in degrees");
    }

    @Test
    void moreFaultsThanAreListedAreNotCalledAHundred() throws IOException {
        expectRefusals(422);

        browser.upload("baseStations", file("sites.csv", "x,y,unitCost\n" + "0,0,dear\n".repeat(150)));

        browser.awaitText(".state", "At least 100 errors");
    }

    @Test
    void notesTotalsAndBlankCapacitiesAreToldForWhatTheyAre() throws IOException {
        expectRefusals(422);

        browser.upload("baseStations", Path.of("src/browser/files/notes-first.xlsx"));
        browser.awaitText(".warning", "only 'Sites' was read");
        browser.awaitText(".state", "2 stations");

        browser.upload("baseStations", file("sums.csv", "id,x,y,tasks\na,0,0,5\nb,90,0,6\nTotal,,,11\n"));
        browser.awaitText(".error", "'Total' looks like the sum");

        browser.upload("baseStations", file("blank.csv", "id,x,y,capacity.slots\na,0,0,5\nb,90,0,\n"));
        assertThat(browser.awaitText(".error", "is blank"))
                .contains("Line 3, column 'capacity.slots'")
                .doesNotContain("{", "defaults");
    }

    @Test
    void openCellIdsLayoutIsOneClickAway() throws IOException {
        expectRefusals(422);
        browser.upload(
                "baseStations",
                file("234.csv", "GSM,2,3,4,5,0,9.25,45.5,800,1,1,1,1,0\nNR,2,3,4,6,0,9.251,45.5,700,1,1,1,1,0"));

        browser.press("Read it as OpenCelliD");

        browser.awaitText(".sites", "2 stations, read in degrees");
    }
}
