package dev.edgecache.service.imports.defaults;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.service.imports.files.FileOptions;
import dev.edgecache.service.imports.files.Part;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "For each file, how to read it.")
public record FileChoices(
        @Nullable FileOptions baseStations,
        @Nullable FileOptions users,
        @Nullable FileOptions services,
        @Nullable FileOptions demand,
        @Nullable FileOptions links,
        @Nullable FileOptions layers) {

    public FileOptions of(Part part) {
        FileOptions given = switch (part) {
            case BASE_STATIONS -> baseStations;
            case USERS -> users;
            case SERVICES -> services;
            case DEMAND -> demand;
            case LINKS -> links;
            case LAYERS -> layers;
            case HISTORY -> null;
        };
        return requireNonNullElse(given, FileOptions.NONE);
    }
}
