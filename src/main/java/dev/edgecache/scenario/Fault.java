package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "One thing that is wrong with a request.")
public record Fault(
        @Schema(description = "Where, as a JSON pointer into the request; empty for the request as a whole.")
        String pointer,

        @Schema(description = "The value, the id that it belongs to, and the remedy.")
        String message) {}
