package dev.edgecache.service.imports;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class SavedFilesTest extends RunningService {
    private static final String CLEAN =
            "id,lat,lon,owner,tasks\n007,47.376,8.54,Télécom €,1200.5\n012,-47.377,8.541,Blue,3\n";
    private static final String EUROPEAN = CLEAN.replace(',', ';').replace('.', ',');

    static Stream<Named<byte[]>> saved() {
        return Stream.of(
                text("semicolons", CLEAN.replace(',', ';')),
                text("tabs", CLEAN.replace(',', '\t')),
                text("decimal commas", EUROPEAN),
                text(
                        "decimal commas in quotes",
                        EUROPEAN.replaceAll("[^;\n]+", "\"$0\"").replace(';', ',')),
                text("grouped thousands", EUROPEAN.replace("1200", "1.200")),
                text("thousands set apart", EUROPEAN.replace("1200", "1\u00a0200")),
                text("Excel's hint", "sep=;\r\n" + EUROPEAN),
                text("a byte-order mark", "\uFEFF" + CLEAN.replace("id", "\"id\"")),
                text("CR LF", CLEAN.replace("\n", "\r\n")),
                text("CR", CLEAN.replace('\n', '\r')),
                text("no last line end", CLEAN.strip()),
                text("a title", "\"Sites\" of 2024, by operator\nOperator,Blue\n,,,,\n" + CLEAN),
                text("a title wider than the header", "Operator,Blue,Region,North,Year,2024,By,Ann\n" + CLEAN),
                text("all the empty rows of a sheet", CLEAN + "\r\n".repeat(1 << 20)),
                text("empty rows", "\n\n" + CLEAN.replace("\n", "\n\n,,,,\n \n")),
                text("a separator at each line's end", CLEAN.replace("\n", ",\n")),
                text("spaces", CLEAN.replace(",", " , ").replace("Blue", "\"Blue\"")),
                text("other headers", CLEAN.replace("id,lat,lon,owner", " Site ID ,LATITUDE,\"Long\n_\",Operator")),
                text(
                        "quoted line breaks",
                        CLEAN.replace("\n0", "\n\"a,\r\n\"\"b\"\"\",0").replace("id,", "note,id,")),
                text("guarded zeros", CLEAN.replace("007", "=\"007\"")),
                text("digits in full width", CLEAN.replace("1200.5", "１２００．５")),
                text("typeset signs", CLEAN.replace("-47.377", "−47.377°")),
                named("UTF-16 with a mark", ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(UTF_16LE)),
                named("UTF-16 with the high byte first", ("\uFEFF" + CLEAN).getBytes(UTF_16BE)),
                named("Windows-1252", EUROPEAN.getBytes(Charset.forName("windows-1252"))),
                named("gzip", Draft.gzip(CLEAN.getBytes(UTF_8))));
    }

    private static Named<byte[]> text(String name, String text) {
        return named(name, text.getBytes(UTF_8));
    }

    @Test
    void decimalCommasDoNotHideTheSemicolonsOfAnUnknownHeader() {
        assertThat(Form.of("Breite;Länge\n48,001;11,5\n48,002;11,5\n").send(api).messages())
                .contains("'Breite', 'Länge'");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("saved")
    void aFileAsPeopleSaveItGivesTheCleanScenario(byte[] file) {
        JsonNode clean = Form.of(CLEAN).send(api).json().get("scenario");
        Answer answer = Form.of("").with("baseStations", file).send(api);

        assertThat(clean.at("/baseStations").findValuesAsString("id")).containsExactly("007", "012");
        assertThat(answer.json().get("scenario")).as("%s", answer).isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "windows-1252", "x-UTF-16LE-BOM"})
    void aFileWithOneAccentIsReadRightHoweverShortOrEnglishItIs(String encoding) {
        for (String file :
                List.of("id\nMalmö", "id\né", "id\n47°N", "id\nZürich\nstation one\nstation two\nthe station")) {
            Answer answer = Form.of("")
                    .with("baseStations", file.getBytes(Charset.forName(encoding)))
                    .send(api);

            assertThat(answer.json().at("/scenario/baseStations").findValuesAsString("id"))
                    .isEqualTo(file.lines().skip(1).toList());
        }
    }

    @Test
    void geoJsonHasAnEncodingAndItsNumbersAreNeitherAmbiguousNorPadded() {
        String file = "{\"features\": [{\"properties\": {\"id\": 101.001, \"owner\": \"山顶\", \"range\": 1.234}}]}";
        JsonNode station = Form.of("")
                .with("baseStations", file.getBytes(Charset.forName("GBK")))
                .defaults("/encoding='GBK'; /decimalMark=','")
                .send(api)
                .json()
                .at("/scenario/baseStations/0");

        assertThat(Stream.of("id", "owner", "rangeM")
                        .map(field -> station.path(field).asString()))
                .containsExactly("101.001", "山顶", "1.234");
    }

    @Test
    void aRowThatHoldsFieldNamesIsNotTakenForTheHeader() {
        Answer answer = Form.of("id,axis,flag\nhill,X,Y\nvale,X,N").send(api);

        assertThat(answer.json().at("/scenario/baseStations").findValuesAsString("id"))
                .containsExactly("hill", "vale");
    }

    @Test
    void theWholeBodyMayBeInGzip() {
        Answer answer = api.post(
                "/v1/imports",
                Draft.gzip(Form.of(CLEAN).bytes()),
                "Content-Type",
                Form.TYPE,
                "Content-Encoding",
                "gzip");

        assertThat(answer.json()).isEqualTo(Form.of(CLEAN).send(api).json());
    }

    @ParameterizedTest(name = "{1} beside {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            , | 1.234 | 7 | | 1.234
            , | "1,234" | 7 | |
            , | "1,234" | 0.5 | |
            , | "1,234" | "2,000.5" | | 1234
            , | "1,234" | "1,000,000" | | 1234
            , | "1,234" | 7 | . | 1234
            , | "1,234" | 7 | , | 1.234
            ; | 1,234 | 7 | |
            ; | 1.234 | 7 | |
            ; | 1,234 | 0,5 | | 1.234
            ; | 1.234 | 0.5 | | 1.234
            ; | 1.234 | 0,5 | |
            ; | 1.234 | 2.000,5 | | 1234
            ; | 0,234 | 7 | | 0.234
            ; | 1234,567 | 7 | | 1234.567
            ; | 1,5E+03 | 7 | | 1500
            """)
    void aNumberThatCouldBeTwoIsSettledByItsFileOrRefused(
            String separator, String cell, String other, String mark, Double expected) {
        Form form = Form.of(("id~rangeM\nhill~" + cell + "\nvale~" + other).replace("~", separator));
        Answer answer = (mark == null ? form : form.defaults("/decimalMark='" + mark + "'")).send(api);

        if (expected == null) {
            assertThat(answer.messages()).contains("baseStations, line 2, column 'rangeM'", "ambiguous", "decimalMark");
        } else {
            assertThat(answer.json().at("/scenario/baseStations/0/rangeM").asDouble())
                    .as("%s", answer)
                    .isEqualTo(expected);
        }
    }
}
