package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "Something that is allowed but may not be meant. There is one entry for each kind.")
public record Warning(
        @Schema(description = "The kind. Expect new ones.") String code,

        @Schema(description = "The first case, and what to do about it.")
        String message,

        @Schema(description = "A JSON pointer to the first case.")
        String pointer,

        @Schema(description = "How many cases there are.") int count) {}
