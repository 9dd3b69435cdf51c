package dev.edgecache.service.networks;

import dev.edgecache.service.networks.store.NetworkRow;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What demand is recorded. Absent if there is none, and ignored in a request.")
record HistorySpan(
        @Schema(description = "When the first recorded period begins.", format = "date-time")
        String from,

        @Schema(description = "When the last one ends.", format = "date-time")
        String to,

        @Schema(description = "How many periods between them are recorded.")
        int periods) {

    static @Nullable HistorySpan of(NetworkRow network) {
        NetworkRow.Span span = network.history();
        return span == null
                ? null
                : new HistorySpan(
                        network.startOf(span.first()).toString(),
                        network.startOf(span.last() + 1).toString(),
                        span.periods());
    }
}
