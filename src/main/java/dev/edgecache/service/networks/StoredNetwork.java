package dev.edgecache.service.networks;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.networks.state.Copy;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Outage;
import dev.edgecache.service.networks.store.Approval;
import dev.edgecache.service.networks.store.Health;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = """
        A network that is planned period after period. What `GET` gives can be edited and put back: the fields from \
        `currentPlan` on are ignored in a request.""")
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

        @Default("AUTO") Approval approval,

        @Schema(
                description =
                        "A plan is held if it would evict over this share of the running copies, and at least four. From 0 to 1.")
        @Default("0.5")
        double maxEvictedShare,

        @Schema(description = "The id of the plan that is current.") @Nullable
        String currentPlan,

        @Schema(description = "The id of the latest plan that waits for an approval.") @Nullable
        String heldPlan,

        @Schema(description = "While it is true, every plan is held. `PATCH` changes it.") @Nullable
        Boolean paused,

        @Schema(description = "The number of the latest revision.") @Nullable
        Integer revision,

        @Schema(description = "A plan can be applied while its `network.version` is this.") @Nullable
        Long version,

        @Schema(description = "The stations that are out of service. One may be both drained and observed.") @Nullable
        List<Outage> outages,

        @Schema(description = "The copies that get no traffic, since their pods were seen not ready.") @Nullable
        List<Copy> notReady,

        @Nullable HistorySpan history,

        @Schema(description = "When demand was last deleted.", format = "date-time") @Nullable
        String forgottenAt,

        @Nullable Health health) {

    private static final long LONGEST_PERIOD_SECONDS = Duration.ofDays(31).toSeconds();

    static StoredNetwork of(Snapshot network) {
        NetworkRow row = network.row();
        PlanRequest request = network.asPut();
        NetworkState state = network.state();
        return new StoredNetwork(
                row.name(),
                state.asShown(request.scenario()),
                request.strategy(),
                request.options(),
                row.periodSeconds(),
                row.timeZone().getId(),
                row.approval(),
                row.maxEvictedShare(),
                row.currentPlan(),
                row.heldPlan(),
                row.paused(),
                row.revision(),
                row.version(),
                state.status().outages(),
                state.status().notReady(),
                HistorySpan.of(row),
                row.forgottenAt(),
                row.health());
    }

    void check(Faults faults) {
        if (periodSeconds < 1 || periodSeconds > LONGEST_PERIOD_SECONDS) {
            faults.add(
                    "/periodSeconds",
                    "periodSeconds is " + periodSeconds + ". Give 1 to " + LONGEST_PERIOD_SECONDS
                            + " (31 days); an hour is 3600.");
        }
        if (!ZoneId.getAvailableZoneIds().contains(timeZone)) {
            faults.add(
                    "/timeZone",
                    "timeZone is " + quote(timeZone) + ". Give an IANA name, such as Europe/Berlin or UTC."
                            + Wording.suggestion(timeZone, ZoneId.getAvailableZoneIds()));
        }
        if (!(maxEvictedShare >= 0 && maxEvictedShare <= 1)) {
            faults.add(
                    "/maxEvictedShare",
                    "maxEvictedShare is " + Wording.number(maxEvictedShare)
                            + ". Give a share from 0 to 1: 0.5 is half.");
        }
    }

    NetworkRow.Settings settings() {
        return new NetworkRow.Settings(periodSeconds, ZoneId.of(timeZone), approval, maxEvictedShare);
    }
}
