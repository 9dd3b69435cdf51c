package dev.edgecache.service.imports.files;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "How to read one file, where that cannot be told from the file.")
public record FileOptions(
        @Schema(description = "The line of the header, counted from 1, or 0 if there is none.") @Nullable
        Integer headerLine,

        @Schema(description = "`opencellid` gives a file with no header the columns of an OpenCelliD export.") @Nullable
        String layout,

        @Schema(
                description =
                        "The sheet of a workbook. By default the one named like the part, or else the first that has a header.")
        @Nullable
        String sheet,

        @Schema(description = "Instead of `defaults.encoding`, for this file.") @Nullable
        String encoding,

        @Schema(description = "Whether a `position` of two bare numbers starts with the longitude.") @Nullable
        Boolean lonFirst) {
    public static final FileOptions NONE = new FileOptions(null, null, null, null, null);
    public static final String OPENCELLID = "opencellid";

    public FileOptions orEncoding(@Nullable String otherwise) {
        return new FileOptions(headerLine, layout, sheet, encoding != null ? encoding : otherwise, lonFirst);
    }
}
