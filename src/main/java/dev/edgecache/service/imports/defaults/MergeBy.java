package dev.edgecache.service.imports.defaults;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(
        description =
                "Makes one station of all rows with the same `ID`, or with the same `POSITION` and owner. Their tasks add up.")
public enum MergeBy {
    ID,
    POSITION
}
