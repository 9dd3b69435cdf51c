package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(enumAsRef = true, description = """
        The search. `AUTO` is the best that we have. `CPGS` (chromatic parallel Gibbs sampler) and \
        `SEQUENTIAL_GIBBS` are the paper's plain chains at a fixed temperature.""")
public enum Method {
    AUTO,
    CPGS,
    SEQUENTIAL_GIBBS
}
