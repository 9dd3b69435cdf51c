package dev.edgecache.service.networks.demand;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.edgecache.forecast.Series;
import dev.edgecache.service.imports.history.DemandLayout;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.web.CsvCells;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.json.JsonMapper;

@RestController
@StrictParameters
@RequestMapping("/v1/networks/{name}/demand")
@Tag(name = "Demand", description = "A network's history of demand, and its forecast.")
final class DemandController {
    private static final String CSV = "text/csv";
    private static final String FROM = "Only periods that end after this time, in ISO 8601.";
    private static final String TO = "Only periods that begin before this time, in ISO 8601.";

    /** The query parameters that narrow the history. */
    record Selection(
            @Parameter(description = FROM) @Nullable String from,
            @Parameter(description = TO) @Nullable String to,

            @Parameter(description = "Only this user's rows.") @Nullable
            String user,

            @Parameter(description = "Only the rows for this service.") @Nullable
            String service) {

        boolean admits(Series series) {
            return (user == null || user.equals(series.user()))
                    && (service == null || service.equals(series.service()));
        }
    }

    private final NetworkStore networks;
    private final HistoryStore history;
    private final DemandIntake demand;

    DemandController(NetworkStore networks, HistoryStore history, DemandIntake demand) {
        this.networks = networks;
        this.history = history;
        this.demand = demand;
    }

    @Operation(operationId = "recordDemand", summary = "Record demand that came", description = """
            Takes rows as JSON, a table as CSV or a workbook, or the unchanged answer of Prometheus's `query` or \
            `query_range`, told apart by their content. A later body replaces the same time, user and service, so a retry \
            is safe. In a period that has any row, a missing pair is 0. A body with a row for a period that has not begun, \
            or with no row that can be recorded, is refused with 422.""")
    @RequestBody(
            required = true,
            content = {
                @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = DemandTable.class)),
                @Content(mediaType = CSV, schema = @Schema(type = "string"))
            })
    @ApiResponse(responseCode = "200", description = "The rows are stored.")
    @PostMapping(produces = APPLICATION_JSON_VALUE)
    DemandIntake.DemandReceipt record(
            Caller caller,
            @NetworkName @PathVariable String name,
            @ParameterObject DemandLayout layout,
            @ParameterObject DemandIntake.Counting counting,
            @Parameter(description = "Gives the same answer, and records nothing.")
                    @RequestParam(defaultValue = "false")
                    boolean dryRun,
            HttpServletRequest http)
            throws IOException {
        return demand.record(networks.snapshot(caller, name), layout, counting, dryRun, http);
    }

    @Operation(
            operationId = "getDemand",
            summary = "Get the history",
            description = "In order of time, as JSON or, with `Accept: text/csv`, as a file. Both can be posted again.")
    @ApiResponse(
            responseCode = "200",
            description = "The rows.",
            content = {
                @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = DemandTable.class)),
                @Content(mediaType = CSV, schema = @Schema(type = "string"))
            })
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping(produces = APPLICATION_JSON_VALUE)
    void json(
            Caller caller,
            @NetworkName @PathVariable String name,
            @ParameterObject Selection selection,
            HttpServletResponse response)
            throws IOException {
        Consumer<Consumer<DemandTable.DemandRow>> rows = rows(networks.row(caller, name), selection);
        response.setContentType(APPLICATION_JSON_VALUE);
        // Not closed after a failure, which would end the document as if it were whole.
        JsonGenerator out = JsonMapper.shared().createGenerator(response.getOutputStream());
        out.writeStartObject().writeArrayPropertyStart("demand");
        rows.accept(row -> out.writeStartObject()
                .writeStringProperty("time", row.time())
                .writeStringProperty("user", row.user())
                .writeStringProperty("service", row.service())
                .writeNumberProperty("tasks", row.tasks())
                .writeEndObject());
        out.writeEndArray().writeEndObject().close();
    }

    @Hidden // OpenAPI has one operation for a path and method.
    @GetMapping(produces = CSV)
    void file(
            Caller caller,
            @PathVariable String name,
            @ParameterObject Selection selection,
            HttpServletResponse response)
            throws IOException {
        Consumer<Consumer<DemandTable.DemandRow>> rows = rows(networks.row(caller, name), selection);
        CsvWriter out = CsvCells.download(response, "demand-" + name);
        out.writeRecord("time", "user", "service", "tasks");
        rows.accept(row -> out.writeRecord(
                row.time(), CsvCells.text(row.user()), CsvCells.text(row.service()), CsvCells.number(row.tasks())));
        out.close();
    }

    @Schema(description = "The periods that have rows.")
    record RecordedPeriodList(
            @Schema(description = "When each begins, in order.")
            List<Instant> periods) {}

    @Operation(
            operationId = "getDemandPeriods",
            summary = "List the recorded periods",
            description = "It shows the history's gaps, and what forgetting would remove.")
    @ApiResponse(responseCode = "200", description = "The periods.")
    @GetMapping(path = "/periods", produces = APPLICATION_JSON_VALUE)
    RecordedPeriodList periods(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = FROM) @RequestParam(required = false) @Nullable String from,
            @Parameter(description = TO) @RequestParam(required = false) @Nullable String to) {
        NetworkRow network = networks.row(caller, name);
        PeriodRange range = PeriodRange.ofQuery(network, from, to);
        RequestHeap.reserve(
                100L * (network.history() == null ? 0 : network.history().periods()));
        return new RecordedPeriodList(history.recorded(network.id(), range.from(), range.to()).stream()
                .map(recorded -> network.startOf(recorded.period()))
                .toList());
    }

    @Operation(
            operationId = "deleteDemand",
            summary = "Forget periods",
            description = "They become unknown again. With neither parameter, the whole history goes.")
    @ApiResponse(responseCode = "204", description = "They are gone.")
    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = FROM) @RequestParam(required = false) @Nullable String from,
            @Parameter(description = TO) @RequestParam(required = false) @Nullable String to) {
        NetworkRow network = networks.row(caller, name);
        PeriodRange range = PeriodRange.ofQuery(network, from, to);
        history.delete(network, range.from(), range.to());
    }

    /** Refuses what it must at once, and reads the rows only when they are asked for. */
    private Consumer<Consumer<DemandTable.DemandRow>> rows(NetworkRow network, Selection selection) {
        PeriodRange range = PeriodRange.ofQuery(network, selection.from(), selection.to());
        List<HistoryStore.Recorded> periods = history.recorded(network.id(), range.from(), range.to());
        RequestHeap.reserve(HistoryStore.readingBytes(periods));
        return writer -> history.read(network.id(), periods, (entries, period) -> {
            String time = network.startOf(period).toString();
            entries.sums().forEach((series, tasks) -> {
                if (selection.admits(series)) {
                    writer.accept(new DemandTable.DemandRow(time, series.user(), series.service(), tasks));
                }
            });
        });
    }
}
