package dev.edgecache.service.imports.sheets;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "How one file would be read.")
public record FilePreview(
        @Schema(description = "`CSV`, `XLSX`, `GEOJSON`, or `NODES` for the output of kubectl.")
        String format,

        @Schema(description = "The encoding that it was read in.")
        String encoding,

        @Schema(description = "A workbook's sheets, with the one that was read first.")
        List<String> sheets,

        @Schema(description = "A `layout` that its rows seem to have.") @Nullable
        String layout,

        @Schema(description = "Its first lines, of which one may be the header.")
        List<FileLine> lines,

        @Schema(description = "The line that was taken for the header, or 0 for none.")
        long headerLine,

        @Schema(description = "Each column's header. One without is called `column N`.")
        List<String> headers,

        @Schema(description = "The first rows below the header.")
        List<List<String>> rows,

        @Schema(description = "By field, the header of the column that it comes from.")
        Map<String, String> used,

        @Schema(
                description =
                        "The fields that a column can give. `capacity.` stands for one of each resource, and so on.")
        List<String> fields) {

    @Schema(description = "A line of a file.")
    public record FileLine(
            @Schema(description = "Counted from 1.") long number,
            @Schema(description = "Its first cells.") String start) {}
}
