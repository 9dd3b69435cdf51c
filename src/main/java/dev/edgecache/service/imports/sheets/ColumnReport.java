package dev.edgecache.service.imports.sheets;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

@Schema(description = "How one file was read.")
public record ColumnReport(
        @Schema(description = "By field, the header of the column that it came from.")
        Map<String, String> used,

        @Schema(description = "Headers of the other columns. One without a header is called `column N`.")
        List<String> ignored,

        @Schema(description = "The line of the header, counted from 1, or 0 if there is none.")
        long headerLine,

        @Schema(description = "Rows below the header, without the empty ones.")
        int rows) {}
