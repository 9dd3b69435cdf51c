package dev.edgecache.model;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "A rule that a placement breaks.")
public record Violation(
        @Schema(description = "The station's id. Empty for a rule of the whole fleet.")
        String baseStation,

        @Schema(
                description =
                        "The field that states the rule: `capacity`, `pinned`, `forbidden`, `retired`, `maxAdds`, `feasibleSets`, `available`, `outdated`, `replicas` or `maxFetchOutlay`.")
        String rule,

        @Schema(description = "What is wrong, with the values.")
        String message) {}
