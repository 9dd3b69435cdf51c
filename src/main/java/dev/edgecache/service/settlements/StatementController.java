package dev.edgecache.service.settlements;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.service.networks.demand.PeriodRange;
import dev.edgecache.service.networks.store.NetworkName;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.web.CsvCells;
import dev.edgecache.service.web.Intake;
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
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@Tag(name = SettlementController.TAG)
final class StatementController {
    private static final String CSV = "text/csv";

    private final Invoicing statements;
    private final NetworkStore networks;
    private final Intake intake;

    StatementController(Invoicing statements, NetworkStore networks, Intake intake) {
        this.statements = statements;
        this.networks = networks;
        this.intake = intake;
    }

    @Operation(operationId = "createStatement", summary = "Add up plans to one invoice", description = """
            Rounds once, after adding, so that the amounts still sum to 0. With `Accept: text/csv` the answer is the \
            payments and the transfers in one table. Plans that would bill one period twice are refused. Nothing is stored.""")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON_VALUE,
                            schema = @Schema(implementation = Invoicing.StatementRequest.class)))
    @ApiResponse(
            responseCode = "200",
            description = "The statement.",
            content = {
                @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = StatementView.class)),
                @Content(mediaType = CSV, schema = @Schema(type = "string"))
            })
    @PostMapping(path = "/v1/statements", produces = APPLICATION_JSON_VALUE)
    StatementView json(Caller caller, HttpServletRequest http) throws IOException {
        return statements.ofPlans(caller, intake.read(http, Invoicing.StatementRequest.class));
    }

    @Hidden // OpenAPI has one operation for a path and method.
    @PostMapping(path = "/v1/statements", produces = CSV)
    void file(Caller caller, HttpServletRequest http, HttpServletResponse response) throws IOException {
        StatementView statement = json(caller, http);
        statement.write(CsvCells.download(response, "statement"));
    }

    @Operation(operationId = "getNetworkStatement", summary = "Add up a network's settled periods", description = """
            Each period counts once, by its latest settlement, whether or not the plans are still kept. A period belongs to \
            the statement in which it begins, so two that adjoin share none.""")
    @ApiResponse(
            responseCode = "200",
            description = "The statement.",
            content = {
                @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = StatementView.class)),
                @Content(mediaType = CSV, schema = @Schema(type = "string"))
            })
    @GetMapping(path = "/v1/networks/{name}/statement", produces = APPLICATION_JSON_VALUE)
    StatementView ofNetwork(
            Caller caller,
            @NetworkName @PathVariable String name,
            @Parameter(description = "Only periods that begin at this time or later, in ISO 8601.")
                    @RequestParam(required = false)
                    @Nullable
                    String from,
            @Parameter(description = "Only periods that begin before this time.")
                    @RequestParam(required = false)
                    @Nullable
                    String to,
            @Parameter(description = "Payments are rounded to multiples of this, in cost units.")
                    @RequestParam(defaultValue = "0.01")
                    double unit) {
        NetworkRow network = networks.row(caller, name);
        long end = PeriodRange.ofQuery(network, from, to).to();
        // What an earlier statement would have up to this time is left to it.
        long first = from == null
                ? Long.MIN_VALUE
                : PeriodRange.ofQuery(network, null, from).to();
        return statements.ofNetwork(network, new PeriodRange(first, end), unit);
    }

    @Hidden
    @GetMapping(path = "/v1/networks/{name}/statement", produces = CSV)
    void fileOfNetwork(
            Caller caller,
            @PathVariable String name,
            @RequestParam(required = false) @Nullable String from,
            @RequestParam(required = false) @Nullable String to,
            @RequestParam(defaultValue = "0.01") double unit,
            HttpServletResponse response)
            throws IOException {
        StatementView statement = ofNetwork(caller, name, from, to, unit);
        statement.write(CsvCells.download(response, "statement-" + name));
    }
}
