package dev.edgecache.service.imports;

import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.imports.sheets.ColumnReport;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;

@Schema(description = "The scenario that the spreadsheets describe, and how they were read.")
record ImportResult(
        Scenario scenario,

        @Schema(description = "By file: which columns were read.")
        Map<String, ColumnReport> columns,

        @Schema(description = "What may not be meant. A pointer is `/FILE/LINE/HEADER`, or leads into `scenario`.")
        List<Warning> warnings) {}
