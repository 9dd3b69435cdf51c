package dev.edgecache.network;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "A station's rule that a set of services breaks.")
public record Violation(
        @Schema(description = "The station's id.") String baseStation,

        @Schema(
                description =
                        "The field that states the rule: `capacity`, `pinned`, `forbidden`, `retired`, `maxAdds`, `feasibleSets` or `available`.")
        String rule,

        @Schema(description = "What is wrong, with the values.")
        String message) {}
