package dev.edgecache.planning;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Router;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.scenario.Warning;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Notices where the best-channel rule sends much to the cloud from full stations, while their neighbours have room. */
final class OverflowWarning {
    /** Of all workload. */
    private static final double MUCH = 0.05;

    private OverflowWarning() {}

    static Optional<Warning> of(Accounts accounts, Grouping grouping) {
        Network network = accounts.network();
        if (!network.limitsLoad() || network.leastCost()) {
            return Optional.empty();
        }
        double[] room = IntStream.range(0, network.stations().count())
                .mapToDouble(n -> Math.max(
                        0, network.rules(n).maxWorkload() - accounts.outcome().workload(n)))
                .toArray();
        var router = new Router(network, accounts.placement(), grouping);
        Routing routing = accounts.routing();
        var full = new BitSet();
        double movable = 0;
        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            for (int part = routing.start(m, 0); part < routing.start(m, user.demandCount()); part++) {
                Demand demand = routing.demand(m, part).times(routing.share(part));
                int offeredTo = routing.rank(part) == Network.CLOUD ? router.route(user, demand) : Network.CLOUD;
                double left = offeredTo == Network.CLOUD ? 0 : demand.workload();
                for (int rank = 0; rank < user.reach() && left > 0; rank++) {
                    int n = user.station(rank);
                    if (room[n] > 0
                            && grouping.groupOf(n) == grouping.groupOf(user.home())
                            && network.runs(user, demand, rank)
                            && network.saving(user, demand, rank) > 0) {
                        double taken = Math.min(left, room[n]);
                        room[n] -= taken;
                        left -= taken;
                        movable += taken;
                        full.set(user.station(offeredTo));
                    }
                }
            }
        }
        Totals totals = accounts.outcome().totals();
        double share = movable / (totals.edgeWorkload() + totals.cloudWorkload());
        return share > MUCH
                ? Optional.of(new Warning(
                        "OVERFLOW_TO_CLOUD",
                        String.format(
                                Locale.ROOT,
                                "Full stations, such as %s, pass %.0f%% of all workload to the cloud although other stations in reach have room for it. Under BEST_CHANNEL a user tries one station only. Use the association LEAST_COST to spread the load.",
                                quote(network.stations().id(full.nextSetBit(0))),
                                100 * share),
                        "/scenario/association",
                        full.cardinality()))
                : Optional.empty();
    }
}
