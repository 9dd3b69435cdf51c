package dev.edgecache.planning;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "How far a running plan has come.")
public record Progress(
        @Schema(
                description =
                        "What it is doing: `COMPILING`, `BASELINE`, `SEARCH`, `COALITIONS` or `FINISHING`. Expect new ones.")
        String phase,

        @Schema(description = "An estimate of the share of the work that is done, from 0 to 1.")
        double fraction,

        @Schema(description = "The cost of the best placement so far, in cost units.") @Nullable
        Double bestCost) {}
