package dev.edgecache.service.samples;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

@Schema(description = "The requests that the service can generate.")
record SampleList(@Schema(description = "Smallest first.") List<Sample> samples) {

    @Schema(description = "One kind of generated request.")
    record Sample(
            @Schema(description = "Get it at `/v1/samples/{name}`.")
            String name,

            @Schema(description = "What it holds.") String description,

            @Schema(description = "The query parameters that it takes.")
            List<String> parameters) {}
}
