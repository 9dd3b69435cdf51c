package dev.edgecache.service.networks.store;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(enumAsRef = true, description = """
        Which plans wait for an approval. `AUTO`: those that would evict over `maxEvictedShare` of the copies, or were \
        stopped early. `MANUAL`: also every other that would change the placement.""")
public enum Approval {
    AUTO,
    MANUAL
}
