package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A placement to price against a scenario's demand, with no search.")
public record EvaluationRequest(
        Scenario scenario,

        @Schema(description = "Service ids by station id. A station left out keeps its `cached`.") @Default
        Map<String, List<String>> placement,

        @Schema(
                description =
                        "Groups of owners that serve each other's users. An owner left out is alone. By default all form one group.")
        @Nullable
        List<List<String>> coalitions,

        @Default("COOPERATIVE") Strategy strategy) {}
