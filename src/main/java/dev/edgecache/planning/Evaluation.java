package dev.edgecache.planning;

import dev.edgecache.model.Violation;
import dev.edgecache.model.routing.Totals;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(description = "What a given placement costs, and who owes whom for computing.")
public record Evaluation(
        Totals totals,
        @Schema(description = "In the request's order.") List<StationPlan> baseStations,

        @Schema(description = "One entry an owner. There is no search, so `receives` is 0.")
        List<Payment> payments,

        @Schema(
                description =
                        "The rules of the stations and of the fleet that the placement breaks. It is priced all the same.")
        List<Violation> violations) {}
