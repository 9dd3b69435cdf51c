package dev.edgecache.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.CsvCells;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "sweep",
        description = {
            "Plan every combination of some values, and print one CSV row a run.",
            "Ctrl-C ends the present run early, prints its row, and starts no other."
        },
        footer = {
            "%nEvery sample takes seed and association, and these:",
            "  paper  baseStations users services slots rangeM sideM benefit",
            "         stationsPerKm2 usersPerKm2",
            "  city   baseStations users services servicesPerUser owners subscribers",
            "         rangeM load",
            "  fleet  baseStations layers rules",
            "%nBoth samplers at four temperatures on 50 networks:",
            "  java -jar edge-cache-planner.jar sweep paper seed=1..50 options.sweeps=200 \\",
            "    options.method=CPGS,SEQUENTIAL_GIBBS options.temperature=1,10,30,100",
            "%nTwo strategies on your own network, as the cloud gets dearer:",
            "  java -jar edge-cache-planner.jar sweep request.json \\",
            "    strategy=COOPERATIVE,COALITION_PLAIN scenario.cloud.unitCost=4..8"
        })
final class SweepCommand implements Callable<Integer> {
    private record Column(String name, Function<Result, @Nullable Object> value) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("utility", result -> result.totals().utility()),
            new Column("cost", result -> result.totals().cost()),
            new Column("saving", result -> result.totals().saving()),
            new Column("baselineUtility", result -> result.baseline().utility()),
            new Column(
                    "ownersAloneUtility",
                    result -> result.ownersAlone() == null
                            ? null
                            : result.ownersAlone().utility()),
            new Column("edgeWorkload", result -> result.totals().edgeWorkload()),
            new Column("cloudWorkload", result -> result.totals().cloudWorkload()),
            new Column("costLowerBound", result -> result.quality().costLowerBound()),
            new Column("gap", result -> result.quality().gap()),
            new Column("optimal", result -> result.quality().optimal()),
            new Column("stationCount", result -> result.baseStations().size()),
            new Column(
                    "coalitions",
                    result -> result.coalitions() == null
                            ? null
                            : result.coalitions().size()),
            new Column("sweeps", result -> result.search().sweeps()),
            new Column("colors", result -> result.search().colors()),
            new Column("rounds", result -> result.search().rounds()),
            new Column("messages", result -> result.search().messages()),
            new Column("solveMs", result -> result.search().solveMs()),
            new Column("stoppedBy", result -> result.search().stoppedBy()));

    private final Streams streams;
    private final Interrupt interrupt;

    @Parameters(
            index = "0",
            paramLabel = "NETWORK",
            description = "The name of a sample, such as paper or city; a request's file; or - for standard input.")
    private String source = "";

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUES",
            description = {
                "NAME is a parameter of the sample, such as seed or rangeM, or a field of the request, such as strategy or options.seed.",
                "VALUES is a list such as 1,5,10..20."
            })
    private List<String> texts = new ArrayList<>();

    @Mixin
    private Threads threads = new Threads();

    SweepCommand(Streams streams, Interrupt interrupt) {
        this.streams = streams;
        this.interrupt = interrupt;
    }

    @Override
    public Integer call() throws IOException {
        List<Factor> factors = texts.stream().map(Factor::parse).toList();
        var experiment = new Experiment(source, factors, streams);
        experiment.check();
        try (Planner planner = threads.planner()) {
            CsvWriter csv = CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .autoFlush(true)
                    .build(new OutputStreamWriter(streams.out(), UTF_8));
            csv.writeRecord(row(
                    factors.stream().map(Factor::name),
                    "status",
                    COLUMNS.stream().map(Column::name),
                    "error"));
            interrupt.catchFromNowOn();
            return runAll(experiment, planner, csv);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private int runAll(Experiment experiment, Planner planner, CsvWriter csv) {
        int status = 0;
        var line = new ProgressLine(streams);
        for (long run = 0; run < experiment.runs() && !interrupt.isRequested(); run++) {
            List<String> values = experiment.values(run);
            String place = "Run " + (run + 1) + " of " + experiment.runs();
            EndedPlan plan;
            try (line) {
                plan = EndedPlan.solve(
                        experiment.request(values), planner, interrupt, progress -> line.show(() -> place));
            } catch (InvalidRequestException | TooLargeException e) {
                // Values that are right one by one may not go together.
                csv.writeRecord(row(
                        values.stream(),
                        "REFUSED",
                        COLUMNS.stream().map(column -> ""),
                        String.valueOf(e.getMessage())));
                status = Commands.FAILED;
                continue;
            }
            Result result = plan.result();
            csv.writeRecord(row(
                    values.stream(),
                    plan.status(),
                    COLUMNS.stream()
                            .map(column -> result == null ? "" : Objects.toString(column.value.apply(result), "")),
                    plan.error() == null ? "" : plan.error().detail()));
            status = result == null ? Commands.FAILED : status;
        }
        return interrupt.isRequested() ? Commands.INTERRUPTED : status;
    }

    private static List<String> row(Stream<String> factors, String status, Stream<String> results, String error) {
        return Stream.of(factors.map(SweepCommand::cell), Stream.of(status), results, Stream.of(cell(error)))
                .flatMap(cells -> cells)
                .toList();
    }

    private static String cell(String value) {
        return value.isEmpty() || value.matches("-?[\\d.]+([eE][-+]?\\d+)?") ? value : CsvCells.text(value);
    }
}
