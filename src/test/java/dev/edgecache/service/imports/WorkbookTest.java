package dev.edgecache.service.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RunningService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WorkbookTest extends RunningService {
    private static final String OFFICE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String HEADER =
            "<row r='3'><c r='A3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c><c r='D3' t='s'><v>2</v></c></row>";

    @Test
    void aSheetIsReadAsItIsShown() throws IOException {
        String rows = HEADER
                + "<row r='4'><c r='A4' s='1'><v>7</v></c><c r='C4'><v>1.234</v></c><c r='D4' t='b'><v>0</v></c></row>"
                + "<row r='6'><c r='A6' t='inlineStr'><is><t>vale</t></is></c><c r='C6'><f>0.1+0.2</f><v>0.30000000000000004</v></c></row>";
        JsonNode answer = form(rows)
                .defaults("/decimalMark=','; /baseStations/tasks=1")
                .send(api)
                .json();

        JsonNode stations = answer.at("/scenario/baseStations");
        assertThat(stations.findValuesAsString("id")).containsExactly("007", "vale");
        assertThat(stations.findValuesAsString("unitCost")).containsExactly("1.234", "0.3");
        assertThat(stations.findValuesAsString("available")).containsExactly("false");
        assertThat(answer.get("warnings").findValuesAsString("code"))
                .contains("OTHER_SHEETS")
                .doesNotContain("SHORT_ROW");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c r='C9' s='2'><v>45413</v></c> | 2024-05-01
            <c r='C9' s='4'><v>0.2</v></c> | '20%'
            <c r='C9' s='3'><v>45413</v></c> | 2024-05-01
            <c r='C9' t='d'><v>2024-05-01T00:00:00</v></c> | 2024-05-01
            <c r='C9'><f>2+2</f><v>0</v></c> | no saved value
            <c r='C9' t='e'><f>1/0</f><v>#DIV/0!</v></c> | #DIV/0!
            <c r='C9'><f>1+1</f><v></v></c> | =1+1
            """)
    void aCellThatOnlySeemsANumberIsRefusedInItsRow(String cell, String shown) throws IOException {
        Answer answer = form(HEADER + "<row r='9'><c r='A9'><v>1</v></c>" + cell + "</row>")
                .send(api);

        assertThat(answer.pointers()).containsExactly("/baseStations/9/unitCost");
        assertThat(answer.messages()).contains(shown);
    }

    @Test
    void anIdKeepsItsDigitsAndAMergedCellHoldsForAllItsRows() throws IOException {
        String rows = HEADER + "<row r='4'><c r='A4'><v>101.001</v></c><c r='C4'><v>3</v></c></row>"
                + "<row r='5'><c r='A5'><v>2</v></c></row><row r='6'><c r='A6'><v>3</v></c><c r='D6' t='b'><v>1</v></c></row>";
        Form form = form(rows, "<mergeCells><mergeCell ref='C4:C5'/></mergeCells>");
        JsonNode stations = form.send(api).json().at("/scenario/baseStations");

        assertThat(stations.findValuesAsString("id")).containsExactly("101.001", "2", "3");
        assertThat(stations.findValuesAsString("unitCost")).containsExactly("3.0", "3.0", "1.0");
        assertThat(form.defaults("/columns/baseStations={tasks: 3}").send(api).messages())
                .contains("line 5", "merged");
    }

    @Test
    void aHeaderMayHaveTwoLinesWhoseCellsAreMerged() throws IOException {
        String rows = HEADER + "<row r='4'><c r='B4' t='inlineStr'><is><t>zone</t></is></c></row>"
                + "<row r='5'><c r='A5'><v>1</v></c><c r='B5'><v>9</v></c><c r='C5'><v>2</v></c></row>";
        String merged =
                "<mergeCells><mergeCell ref='A3:A4'/><mergeCell ref='C3:C4'/><mergeCell ref='D3:D4'/></mergeCells>";

        assertThat(form(rows, merged)
                        .send(api)
                        .json()
                        .at("/scenario/baseStations")
                        .findValuesAsString("zone"))
                .containsExactly("9");
    }

    @Test
    void aFirstSheetOfNotesIsPassedOver() throws IOException {
        JsonNode answer = form("<row r='1'><c r='A1' t='inlineStr'><is><t>Read me first</t></is></c></row>")
                .send(api)
                .json();

        assertThat(answer.at("/scenario/baseStations/0/id").asString()).isEqualTo("5");
        assertThat(answer.at("/warnings/0/message").asString()).contains("only 'Spare' was read");
    }

    @Test
    void anotherSheetIsReadByItsName() throws IOException {
        assertThat(form("").defaults("/files/baseStations={sheet: 'spare'}")
                        .send(api)
                        .json()
                        .at("/scenario/baseStations/0/id")
                        .asString())
                .isEqualTo("5");
        assertThat(form("").defaults("/files/baseStations={sheet: 'Masts'}")
                        .send(api)
                        .messages())
                .contains("'Sites', 'Spare'");
    }

    @Test
    void aCellBeyondAnySheetIsDamage() throws IOException {
        assertThat(form("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>")
                        .send(api)
                        .messages())
                .contains("damaged");
    }

    @ParameterizedTest
    @CsvSource({"body-size, 1MB", "heap, 4MB"})
    void theLimitsHoldForWhatItInflatesTo(String setting, String value) throws IOException {
        Form form =
                form(HEADER + "<row r='4'><c t='inlineStr'><is><t>" + "row>".repeat(1 << 19) + "</t></is></c></row>");
        Limits limits = Limits.with(Map.of(setting, value));

        assertThat(form.bytes().length).isLessThan(20_000);
        assertThatThrownBy(() -> ImportRefusalsTest.run(form, limits))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("planner.limits." + setting);
    }

    @Test
    void aLongSheetIsHeldARowAtATime() throws Exception {
        Form form = form(HEADER + "<row r='4'><c r='A4'><v>1</v></c><c r='C4'><v>1</v></c></row>"
                + ("<row r='5'>" + " ".repeat(10_000) + "</row>").repeat(400));

        assertThat(ImportRefusalsTest.run(form, Limits.defaults())).isLessThan(2 << 20);
    }

    /** Style 1 shows three digits, style 2 a date, and style 3 a Chinese date. */
    private static Form form(String rows) throws IOException {
        return form(rows, "");
    }

    private static Form form(String rows, String merged) throws IOException {
        Map<String, String> entries = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/sharedStrings.xml' ContentType='%ssharedStrings+xml'/><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"
                        .formatted(OFFICE, OFFICE),
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Sites' r:id='a'/><sheet name='Spare' r:id='b'/></sheets><calcPr fullCalcOnLoad='1'/></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b' Target='worksheets/b.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='16'/><xf numFmtId='31'/><xf numFmtId='9'/></cellXfs></styleSheet>",
                "xl/sharedStrings.xml",
                "<sst><si><t>Site ID</t></si><si><t>unitCost</t></si><si><t>available</t></si></sst>",
                "xl/a.xml",
                "<worksheet><sheetData>" + rows + "</sheetData>" + merged + "</worksheet>",
                "xl/worksheets/b.xml",
                "<worksheet><sheetData>" + HEADER
                        + "<row r='4'><c r='A4'><v>5</v></c><c r='C4'><v>1</v></c></row></sheetData></worksheet>");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(UTF_8));
            }
        }
        return Form.of("").with("baseStations", file.toByteArray());
    }
}
