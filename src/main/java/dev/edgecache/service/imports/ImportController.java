package dev.edgecache.service.imports;

import dev.edgecache.service.imports.defaults.ImportDefaults;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestReader;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Encoding;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Imports", description = "Make a scenario from spreadsheets.")
final class ImportController {
    /** Only describes the parts, which {@link Upload} reads. */
    @Schema(description = "The files, as CSV, .xlsx or GeoJSON, and the defaults.")
    record ImportForm(
            @Schema(
                    format = "binary",
                    description =
                            "A row a station: `id`, `lat` and `lon` or `x` and `y`, `unitCost`, `capacity.RESOURCE`, `tasks` and a station's other fields. Or the output of `kubectl get nodes`, as a table or JSON.")
            String baseStations,

            @Schema(
                    format = "binary",
                    description = "A row a user: `id`, a position or `home`, and `tasks` or `demand.SERVICE`.")
            @Nullable
            String users,

            @Schema(
                    format = "binary",
                    description = "A row a service: `id`, `size.RESOURCE`, `weight` and a service's other fields.")
            @Nullable
            String services,

            @Schema(
                    format = "binary",
                    description = "`user` or `baseStation`, and either `service` and `tasks` or a column a service.")
            @Nullable
            String demand,

            @Schema(
                    format = "binary",
                    description =
                            "`from`, `to` and `latencyMs`, `rateBps` or `gainDb`; or a matrix of latencies with a column a station.")
            @Nullable
            String links,

            @Schema(
                    format = "binary",
                    description =
                            "A row for each layer of each service: `service`, `layer`, `size.RESOURCE` and `fetchCost`.")
            @Nullable
            String layers,

            ImportDefaults defaults) {}

    private final Intake intake;
    private final Limits limits;
    private final RequestReader reader;

    ImportController(Intake intake, Limits limits, RequestReader reader) {
        this.intake = intake;
        this.limits = limits;
        this.reader = reader;
    }

    @PostMapping(path = "/v1/imports", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "importSpreadsheets",
            summary = "Make a scenario from spreadsheets",
            description =
                    "The answer's `scenario` is valid and ready to go into a request. A fault points at `/FILE/LINE/HEADER` or into `/defaults`. Nothing is stored.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.MULTIPART_FORM_DATA_VALUE,
                                            schema = @Schema(implementation = ImportForm.class),
                                            encoding =
                                                    @Encoding(
                                                            name = "defaults",
                                                            contentType = MediaType.APPLICATION_JSON_VALUE))))
    ImportResult importSpreadsheets(HttpServletRequest http) {
        return importer(http).run();
    }

    @PostMapping(path = "/v1/imports/previews", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "previewSpreadsheets",
            summary = "See how spreadsheets would be read",
            description =
                    "Takes what an import takes, and gives each file's first rows and the field of each column, even if an import would refuse them.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.MULTIPART_FORM_DATA_VALUE,
                                            schema = @Schema(implementation = ImportForm.class),
                                            encoding =
                                                    @Encoding(
                                                            name = "defaults",
                                                            contentType = MediaType.APPLICATION_JSON_VALUE))))
    ImportPreview previewSpreadsheets(HttpServletRequest http) {
        return importer(http).preview();
    }

    private Importer importer(HttpServletRequest http) {
        Conversion conversion = new Conversion(limits, reader);
        return new Importer(Upload.read(http, intake, conversion), conversion);
    }
}
