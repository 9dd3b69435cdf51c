package dev.edgecache.service.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.HeapBudget;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.service.web.RunningService;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.BeanUtils;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class ImportRefusalsTest extends RunningService {
    @ParameterizedTest(name = "{0}: {1} {2}")
    @CsvFileSource(resources = "/import-refusals.csv", delimiter = '|', quoteCharacter = '`')
    void oneMistakeIsOneFaultWithItsPartLineAndColumn(
            String part, String file, String edits, String pointer, String words) {
        Form form = Form.of("id,x,y\nhill,0,0").with(part, file == null ? "" : file.replace('~', '\n'));
        Answer answer = (edits == null ? form : form.defaults(edits)).send(api);

        assertThat(answer.status()).as("%s", answer).isEqualTo(422);
        assertThat(answer.pointers()).as("%s", answer).containsExactly(pointer);
        assertThat(answer.messages()).contains(words.split(" & ", -1));
    }

    @Test
    void theFaultsOfAllPartsComeTogether() {
        Answer answer = Form.of("id,x,y\nhill,0,east\nhill,0,0")
                .with("users", "id,home\nfarm,moor")
                .with("demand", "user,tasks\nfarm,-1")
                .defaults("/radio/rangeM=-1")
                .send(api);

        assertThat(answer.pointers())
                .containsExactly(
                        "/defaults/radio/rangeM",
                        "/baseStations/2/y",
                        "/baseStations/3/id",
                        "/users/2/home",
                        "/demand/2/tasks");
    }

    @Test
    void aFileThatIsRefusedWholeHidesNoOtherFaultAndCausesNone() {
        Answer answer = Form.of("id,x,y,pinned\nhill,0,0,radar\nhill,0,0,\nvale,0,east,")
                .with("services", "%PDF-1.7")
                .with("users", "id,x\nfarm,1")
                .with("demand", "user,baseStation,service,tasks\nfarm,,radar,1\n,moor,radar,1")
                .send(api);

        assertThat(answer.pointers())
                .containsExactly(
                        "/baseStations/3/id", "/baseStations/4/y", "/users/1/x", "/services", "/demand/3/baseStation");
    }

    @Test
    void anIdColumnThatIsNotRecognisedIsOneFaultThatNamesIt() {
        Answer answer = Form.of("mast,x,y\nhill,0,0")
                .with("services", "app\nradar")
                .with("users", "subscriber,home\nfarm,hill\nmill,hill")
                .with("demand", "user,service,tasks\nfarm,radar,1\nmill,radar,1")
                .defaults("/columns/services={image: 'app'}")
                .send(api);

        assertThat(answer.pointers()).containsExactly("/baseStations/1", "/users/1");
        assertThat(answer.messages())
                .contains("Column 'mast' seems to hold the ids", "Column 'subscriber'", "defaults.columns.users.id");
    }

    @Test
    void faultsStopAtOneHundred() {
        assertThat(Form.of("x,y\n" + "a,b\n".repeat(500)).send(api).pointers()).hasSize(100);
    }

    @Test
    void anIdThatLostItsZerosIsRecognised() {
        Answer answer = Form.of("id\nb\n007")
                .with("demand", "baseStation,tasks\n7,1\nz,1")
                .send(api);

        assertThat(answer.messages()).contains("Did you mean '007'?").doesNotContain("'b'");
    }

    @Test
    void aFileOfEmptyRowsIsNotReadToItsEnd() {
        Answer answer = Form.of("")
                .with("baseStations", Draft.gzip(("id\nhill" + "\n".repeat(3_000_000)).getBytes(UTF_8)))
                .send(api);

        assertThat(answer.messages()).contains("baseStations, line 2097", "empty rows");
    }

    @ParameterizedTest
    @CsvSource({"'id,tasks', ',1'", "id, ''"})
    void demandThatNoHeapHoldsIsRefusedWithItsWholeSizeBeforeItIsBuilt(String header, String tasks) {
        Form form = Form.of(rows(header, 20_000, tasks))
                .with("services", rows("id", 10_000, ""))
                .defaults("/baseStations/tasks=1; /catalogue=[]");
        Limits limits = Limits.with(Map.of("heap", "100MB"));

        // 200 million shares of 80 bytes.
        assertThatThrownBy(() -> run(form, limits))
                .isInstanceOf(TooLargeException.class)
                .hasMessageMatching(".*needs at least 15\\d{3} MiB.*");
    }

    private static String rows(String header, int count, String rest) {
        return IntStream.range(0, count).mapToObj(id -> id + rest).collect(joining("\n", header + "\n", ""));
    }

    @Test
    void jsonIsHeldAnItemAtATimeAndOneHugeItemIsTooLarge() throws Exception {
        Limits limits = Limits.with(Map.of("heap", "8MB"));
        String nodes = IntStream.range(0, 100)
                .mapToObj(n -> "{\"kind\": \"Node\", \"metadata\": {\"name\": \"n" + n + "\"}}" + " ".repeat(10_000))
                .collect(joining(",", "{\"items\": [", "]}"));
        Form tree = Form.of("{\"features\": [{\"properties\": {\"a\": [" + "{},".repeat(300_000) + "{}]}}]}");

        assertThat(run(Form.of(nodes), limits)).isLessThan(5 << 20);
        assertThatThrownBy(() -> run(tree, limits)).isInstanceOf(TooLargeException.class);
    }

    @Test
    void aDamagedWorkbookIsToldToBeSavedAgain() {
        Answer answer = Form.of("PK\3\4\24\0\6\0[Content_Types].xml").send(api);

        assertThat(answer.status()).isEqualTo(422);
        assertThat(answer.messages()).contains(".xlsx", "Save the sheet as CSV");
    }

    @Test
    void aMissingPartIsNamed() {
        assertThat(Form.of("").without("baseStations").send(api).pointers()).containsExactly("/baseStations");
        assertThat(Form.of("id\nhill").without("defaults").send(api).pointers())
                .containsExactly(
                        "/defaults/cloud",
                        "/defaults/catalogue",
                        "/defaults/baseStations/unitCost",
                        "/defaults/baseStations/capacity");
    }

    @Test
    void aBodyThatIsNoWholeFormIsToldHowToSendOne() {
        byte[] body = Form.of("id\nhill").bytes();

        assertThat(api.post("/v1/imports", "{}").status()).isEqualTo(415);
        assertThat(api.post("/v1/imports", body, "Content-Type", "multipart/form-data")
                        .messages())
                .contains("curl -F");
        assertThat(api.post("/v1/imports", Arrays.copyOf(body, body.length - 30), "Content-Type", Form.TYPE)
                        .status())
                .isEqualTo(400);
        assertThat(Form.of("id\nhill").with("defaults", "{").send(api).status()).isEqualTo(400);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "base-stations, 1, /baseStations/3",
        "users, 2, /users",
        "services, 1, /services",
        "id-length, 5, /baseStations/3/id",
        "amount, 50, /baseStations/2/tasks",
        "pairs, 3, /baseStations/3",
        "body-size, 2KB, ''"
    })
    void theLimitsOfTheJsonRoutesApply(String setting, String limit, String pointer) {
        Limits limits = Limits.with(Map.of(setting, limit));
        Form form = Form.of("id,tasks\nhill,99\nvalley,1")
                .with("users", Draft.gzip(("id,home\nfarm,hill" + "\n".repeat(3000)).getBytes(UTF_8)));

        assertThatThrownBy(() -> run(form, limits))
                .hasMessageContaining("planner.limits." + setting)
                .isInstanceOfSatisfying(
                        TooLargeException.class,
                        e -> assertThat(e.fault().pointer()).isEqualTo(pointer));
    }

    /** Gives the heap that the import reserved. */
    static long run(Form form, Limits limits) throws Exception {
        MockHttpServletRequest http = new MockHttpServletRequest("POST", "/v1/imports");
        http.setContentType(Form.TYPE);
        http.setContent(form.bytes());
        RequestReader reader = new RequestReader(limits);
        Intake intake = BeanUtils.instantiateClass(
                Intake.class.getDeclaredConstructor(RequestReader.class, Limits.class), reader, limits);
        long[] reserved = {0};
        new RequestHeap(new HeapBudget(limits)).doFilter(http, new MockHttpServletResponse(), (request, response) -> {
            new ImportController(intake, limits, reader).importSpreadsheets(http);
            reserved[0] = RequestHeap.reserved();
        });
        return reserved[0];
    }
}
