package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(enumAsRef = true, description = """
        What becomes of a user that no station covers. The nearest station is its home, and under `NEAREST` may run \
        its tasks; under `CLOUD` it only passes them on.""")
public enum Uncovered {
    NEAREST,
    CLOUD
}
