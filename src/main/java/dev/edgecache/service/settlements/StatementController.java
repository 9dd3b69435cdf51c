package dev.edgecache.service.settlements;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.edgecache.billing.Statement;
import dev.edgecache.service.web.CsvCells;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@RequestMapping("/v1/statements")
@Tag(name = SettlementController.TAG)
final class StatementController {
    private static final String CSV = "text/csv";

    private final Invoicing statements;
    private final Intake intake;

    StatementController(Invoicing statements, Intake intake) {
        this.statements = statements;
        this.intake = intake;
    }

    @Operation(operationId = "createStatement", summary = "Add up plans to one invoice", description = """
            Rounds once, after adding, so that the amounts still sum to 0. With `Accept: text/csv` the answer is the \
            payments and the transfers in one table, and the header `Planner-Warning` has the code of any warning. Nothing is stored.""")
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
                @Content(
                        mediaType = APPLICATION_JSON_VALUE,
                        schema = @Schema(implementation = Invoicing.StatementView.class)),
                @Content(mediaType = CSV, schema = @Schema(type = "string"))
            })
    @PostMapping(produces = APPLICATION_JSON_VALUE)
    Invoicing.StatementView json(Caller caller, HttpServletRequest http) throws IOException {
        return statements.addUp(caller, intake.read(http, Invoicing.StatementRequest.class), intake.meter());
    }

    @Hidden // OpenAPI has one operation for a path and method.
    @PostMapping(produces = CSV)
    void file(Caller caller, HttpServletRequest http, HttpServletResponse response) throws IOException {
        Invoicing.StatementView statement = json(caller, http);
        statement.warnings().forEach(warning -> response.addHeader("Planner-Warning", warning.code()));
        CsvWriter out = CsvCells.download(response, "statement");
        out.writeRecord(
                "kind",
                "owner",
                "utility",
                "receives",
                "finalUtility",
                "computeReceives",
                "netTransfer",
                "from",
                "to",
                "amount");
        for (Statement.StatementPayment payment : statement.payments()) {
            out.writeRecord(
                    "payment",
                    CsvCells.text(payment.owner()),
                    payment.utility().toPlainString(),
                    payment.receives().toPlainString(),
                    payment.finalUtility().toPlainString(),
                    payment.computeReceives().toPlainString(),
                    payment.netTransfer().toPlainString(),
                    "",
                    "",
                    "");
        }
        for (Statement.StatementTransfer transfer : statement.transfers()) {
            out.writeRecord(
                    "transfer",
                    "",
                    "",
                    "",
                    "",
                    "",
                    "",
                    CsvCells.text(transfer.from()),
                    CsvCells.text(transfer.to()),
                    transfer.amount().toPlainString());
        }
        out.close();
    }
}
