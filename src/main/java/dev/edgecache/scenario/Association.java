package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(enumAsRef = true, description = """
        Where a user sends its tasks, of the stations that cache the service. `BEST_CHANNEL`: the one with the best \
        rate, even if another or the cloud is cheaper. `LEAST_COST`: the cheapest of them and the cloud. \
        By default `LEAST_COST` if every user has `links` with only `latencyMs`, and else `BEST_CHANNEL`.""")
public enum Association {
    BEST_CHANNEL,
    LEAST_COST
}
