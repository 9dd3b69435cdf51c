package dev.edgecache.service.networks.store;

import dev.edgecache.planning.Result;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Outage;
import dev.edgecache.service.networks.state.StationChange;
import dev.edgecache.support.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Which plans must wait for a person. */
final class Holds {
    /** In a small fleet, fewer evictions are ordinary whatever their share. */
    private static final int FEWEST_EVICTIONS = 4;

    private Holds() {}

    static Optional<String> reason(NetworkRow network, NetworkState before, Result plan) {
        List<StationChange> changes =
                before.placement().changesTo(before.placement().after(plan), true);
        Set<String> up = before.up();
        Predicate<String> isOffered = before.status().services()::containsKey;
        long running = up.stream()
                .flatMap(station -> before.placement().at(station).stream())
                .filter(isOffered)
                .count();
        long evicted = changes.stream()
                .filter(station -> up.contains(station.id()))
                .flatMap(station -> station.evict().stream())
                .filter(isOffered)
                .count();

        if (network.paused()) {
            return Optional.of("The network is paused.");
        } else if (plan.search().stoppedBy() == StoppedBy.STOPPED) {
            return Optional.of("The plan was stopped early.");
        } else if (evicted >= FEWEST_EVICTIONS && evicted > network.maxEvictedShare() * running) {
            return Optional.of("It would evict " + evicted + " of the " + running
                    + " running copies, which is over the maxEvictedShare of "
                    + Wording.number(network.maxEvictedShare()) + ".");
        } else if (up.isEmpty() && !before.status().out(Outage.Source.OBSERVED).isEmpty()) {
            // More likely the cluster has lost sight of its nodes, and a roll-out would then remove every workload.
            return Optional.of("Every station is out of service, and some only by observation.");
        } else if (network.approval() == Approval.MANUAL && changes.stream().anyMatch(StationChange::movesCopies)) {
            return Optional.of("It would change the placement, and the network's approval is MANUAL.");
        }
        return Optional.empty();
    }
}
