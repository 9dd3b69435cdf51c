package dev.edgecache.service.imports.defaults;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "How to read `links`.")
public record LinkDefaults(
        @Schema(
                description =
                        "Whether a link between two stations also holds in the other direction, where the file has none. By default it does only in a matrix of which one half is filled.")
        @Nullable
        Boolean bothWays) {}
