package dev.edgecache.service.networks;

import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A network that is planned period after period. What `GET` gives can be edited and put back.")
record StoredNetwork(
        @Schema(description = "Ignored in a request, since the path names the network.") @Nullable
        String name,

        Scenario scenario,
        @Default("COOPERATIVE") Strategy strategy,
        @Default Options options,

        @Schema(
                description =
                        "The length of a period, in seconds, up to 31 days. Periods are counted from the Unix epoch.")
        @Default("3600")
        long periodSeconds,

        @Schema(
                description =
                        "An IANA name, such as `Europe/Berlin`. Daily and weekly patterns follow its clock, and times without an offset are read in it.")
        @Default("UTC")
        String timeZone,

        @Schema(description = "The id of the plan that is current. Ignored in a request.") @Nullable
        String currentPlan,

        @Nullable HistorySpan history) {}
