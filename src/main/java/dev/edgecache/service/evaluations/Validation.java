package dev.edgecache.service.evaluations;

import dev.edgecache.model.survey.Summary;
import dev.edgecache.scenario.Warning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(description = "What is known of a request that would be accepted.")
record Validation(
        Summary summary,

        @Schema(description = "What may not be meant in the request.")
        List<Warning> warnings) {}
