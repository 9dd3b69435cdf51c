package dev.edgecache.service.networks.demand;

import dev.edgecache.service.web.binding.MayBeNaN;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(name = "DemandRows", description = "Demand that came.")
record DemandTable(
        @Schema(description = "Rows of the same period, user and service add up.")
        List<DemandRow> demand) {

    @Schema(description = "One user's tasks for one service in one period.")
    record DemandRow(
            @Schema(
                    description =
                            "Any instant in the period, in ISO 8601; without an offset, in the network's `timeZone`. Answers give the period's start.",
                    example = "2026-03-01T14:00:00Z")
            String time,

            @Schema(description = "The user's id.") String user,
            @Schema(description = "The service's id.") String service,

            @Schema(description = "How many tasks it asked for. `NaN` or `null` says that this is unknown.") @MayBeNaN
            double tasks) {}
}
