package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A network to plan for one period, and how to plan it.")
public record PlanRequest(
        Scenario scenario,
        @Default("COOPERATIVE") Strategy strategy,
        @Default Options options,

        @Schema(description = "A label of your choice, by which plans can be listed.") @Nullable
        String name,

        @Schema(
                description =
                        "The id of a plan that succeeded. A station with no `cached` field takes that plan's set.")
        @Nullable
        String previousPlan) {

    public static PlanRequest of(Scenario scenario, Strategy strategy, Options options) {
        return new PlanRequest(scenario, strategy, options, null, null);
    }
}
