package dev.edgecache.forecast.replay;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(enumAsRef = true, description = """
        How a replay chooses each period's placement. `PLANNER` plans the forecast, and `CLAIRVOYANT` the true demand. \
        The others fill each station with the services that were asked for most in the whole network (`MOST_POPULAR`), \
        most by its home users (`LFU`), or last by its home users (`LRU`).""")
public enum Policy {
    PLANNER,
    MOST_POPULAR,
    LFU,
    LRU,
    CLAIRVOYANT
}
