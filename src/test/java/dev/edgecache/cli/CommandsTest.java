package dev.edgecache.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RunningService;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class CommandsTest extends RunningService {
    private static final String TWO_STATIONS = "api/examples/plan-1-two-stations.json";

    private record Run(int status, String out, String err) {
        JsonNode json() {
            return Json.MAPPER.readTree(out);
        }
    }

    private boolean interrupted;

    @ParameterizedTest
    @ValueSource(
            strings = {TWO_STATIONS, "api/examples/plan-2-operators.json", "api/examples/plan-3-station-rules.json"})
    void aPlanIsTheServices(String file) throws IOException {
        Run run = run("plan " + file, "");

        assertThat(run.status).isZero();
        assertThat(untimed(run.json()))
                .isEqualTo(untimed(api.post("/v1/plans", draft(file)).json()));
    }

    @Test
    void anEvaluationFromStandardInputIsTheServices() throws IOException {
        Draft request = draft("api/examples/evaluation-1-two-stations.json");

        assertThat(run("evaluate", request.root().toString()).json())
                .isEqualTo(api.post("/v1/evaluations", request).json());
    }

    @Test
    void aWhatIfIsTheServices(@TempDir Path folder) throws IOException {
        String cases = "{\"each\": \"STATION\", \"replan\": true}";
        Answer plan = api.post("/v1/plans", draft(TWO_STATIONS));
        Path saved = Files.writeString(folder.resolve("plan.json"), plan.text());
        JsonNode expected =
                api.post(plan.header("Location") + "/what-ifs", cases).json().get("result");

        assertThat(run("what-if " + TWO_STATIONS, cases).json().get("result")).isEqualTo(expected);
        assertThat(run("what-if " + TWO_STATIONS + " --plan " + saved, cases)
                        .json()
                        .get("result"))
                .isEqualTo(expected);
        assertThat(run("what-if " + TWO_STATIONS + " --plan " + TWO_STATIONS, cases).status)
                .isEqualTo(2);
    }

    @Test
    void faultsAreWordedAsByTheService() {
        Draft request = Draft.village().edited("stations/0/unitCost=-1; services/0/colour=1");
        Run run = run("plan -", request.root().toString());

        assertThat(run.status).isEqualTo(2);
        assertThat(run.out).isEmpty();
        assertThat(run.err.lines())
                .hasSize(2)
                .containsExactlyElementsOf(api.post("/v1/plans", request)
                        .json()
                        .get("errors")
                        .valueStream()
                        .map(fault -> fault.get("pointer").asString() + ": "
                                + fault.get("message").asString())
                        .toList());
    }

    @Test
    void anInterruptedPlanIsStillPrinted() {
        interrupted = true;
        Run run = run("plan", api.get("/v1/samples/city?baseStations=30").text());

        assertThat(run.status).isZero();
        assertThat(run.json().at("/result/search/stoppedBy").asString()).isEqualTo("STOPPED");
    }

    @Test
    void aSweepRunsEveryCombinationOnTheSampleOfTheService() {
        Run run = run("sweep paper seed=1..2 baseStations=4,6 strategy=NON_COLLABORATIVE,cooperative", "");
        JsonNode last = api.post(
                        "/v1/plans",
                        Draft.of(api.get("/v1/samples/paper?seed=2&baseStations=6")
                                .text()))
                .json();
        List<String> rows = run.out.lines().toList();

        assertThat(rows).hasSize(9).doesNotHaveDuplicates();
        assertThat(rows.get(0)).startsWith("seed,baseStations,strategy,status,utility,");
        assertThat(rows.get(8))
                .startsWith("2,6,cooperative,SUCCEEDED,"
                        + last.at("/result/totals/utility").asDouble() + ",");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "plan nowhere.json | Cannot read nowhere.json",
                "plan api | Cannot read api",
                "plan | empty",
                "plan --threads 0 " + TWO_STATIONS + " | Give 1 to",
                "sweep papr seed=1 | [city, fleet, paper]",
                "plna | plan",
                "sweep paper rangM=100 | rangeM",
                "sweep paper seed=5..1 | must rise",
                "sweep paper seed | NAME=VALUES",
                "sweep paper seed=1 seed=2 | twice",
                "sweep paper seed=1,x | /seed",
                "sweep paper options.temperature=1,-1 | /options/temperature",
                "sweep paper options.method=CPGS,GIBS | /options/method",
                "sweep paper option.seed=1 | cannot be set",
                "sweep " + TWO_STATIONS + " seed=1 | options.seed"
            })
    void aMistakeIsNamedBeforeAnyOutput(String command, String words) {
        Run run = run(command, "");

        assertThat(run.status).isEqualTo(2);
        assertThat(run.out).isEmpty();
        assertThat(run.err).contains(words).doesNotContain("Exception");
    }

    @Test
    void theSweepsHelpNamesEveryParameterOfEverySample() {
        String help = run("sweep --help", "").out;

        api.get("/v1/samples")
                .json()
                .findValues("parameters")
                .forEach(names -> names.forEach(name -> assertThat(help).contains(name.asString())));
    }

    @Test
    void valuesThatDoNotGoTogetherGetARowAndTheSweepGoesOn() {
        Run run = run(
                "sweep paper baseStations=2 strategy=COOPERATIVE,NON_COLLABORATIVE,COALITION_CORE scenario.maxFetchOutlay=null,5",
                "");

        assertThat(run.status).isEqualTo(1);
        assertThat(run.out.lines().skip(1).map(row -> row.split(",", -1)[3]))
                .containsExactly("SUCCEEDED", "SUCCEEDED", "SUCCEEDED", "REFUSED", "SUCCEEDED", "REFUSED");
    }

    @Test
    void theLimitsAreTheServices() {
        assertThat(Requests.defaultLimits()).isEqualTo(Limits.defaults());
    }

    @Test
    void settingsStillStartTheService() {
        assertThat(Commands.isAskedFor(new String[0])).isFalse();
        assertThat(Commands.isAskedFor(new String[] {"--server.port=9090"})).isFalse();
        assertThat(Commands.isAskedFor(new String[] {"--threads", "2", "plan"})).isTrue();
        assertThat(Commands.isAskedFor(new String[] {"request.json"})).isTrue();
        assertThat(run("help", "").status).isZero();
        assertThat(run("--help", "").out).contains("plan", "evaluate", "sweep", "Examples");
    }

    private static Draft draft(String file) throws IOException {
        return Draft.of(Files.readString(Path.of(file)));
    }

    private static JsonNode untimed(JsonNode plan) {
        ((ObjectNode) plan.at("/result/search")).remove("solveMs");
        return ((ObjectNode) plan).retain("name", "strategy", "status", "result");
    }

    private Run run(String command, String input) {
        var out = new ByteArrayOutputStream();
        var err = new StringWriter();
        var interrupt = new Interrupt() {
            @Override
            void catchFromNowOn() {}

            @Override
            boolean isRequested() {
                return interrupted;
            }
        };
        var streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err), false);
        return new Run(Commands.run(streams, interrupt, command.split(" ")), out.toString(UTF_8), err.toString());
    }
}
