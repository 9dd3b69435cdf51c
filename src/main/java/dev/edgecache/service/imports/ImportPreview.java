package dev.edgecache.service.imports;

import dev.edgecache.service.imports.sheets.FilePreview;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;

@Schema(description = "How the files would be read.")
record ImportPreview(
        @Schema(description = "By part. A file that cannot be opened at all is left out, and an import says why.")
        Map<String, FilePreview> files) {}
