package dev.edgecache.planning.ahead;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Service;
import dev.edgecache.support.Buckets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a copy is charged in each period of one window, beyond its holding and its share of a fetch that stays. */
final class ChangePrices implements Network.Steering {
    /** A copy that only this window wants is fetched, and mostly what it displaced is fetched back. */
    private static final double FETCHES_OF_A_DETOUR = 2;

    /** Forecasts are noisy, so a new copy must beat what it displaces by this much of its share of the saving. */
    private static final double MARGIN = 0.2;

    private final Network network;
    private final double periods;
    private final double stayPeriods;
    private final List<BitSet> wanted;
    private final BitSet unpriced = new BitSet();

    /** By station, the part of its share of the demand that it could run. All 0 if there is nothing to keep. */
    private final double[] runnable;

    /** {@code wanted} has, by station, the services that a longer window caches. It is empty for the longest. */
    ChangePrices(Network network, double periods, double stayPeriods, List<BitSet> wanted) {
        this.network = network;
        this.periods = periods;
        this.stayPeriods = stayPeriods;
        this.wanted = wanted;
        Set<String> priced = network.scenario().layersOrEmpty().stream()
                .filter(layer -> layer.fetchCost() > 0)
                .map(Layer::id)
                .collect(Collectors.toSet());
        for (int k = 0; k < network.services().count(); k++) {
            Service service = network.scenario().services().get(k);
            unpriced.set(
                    k,
                    service.fetchCost() == null
                            && service.layersOrEmpty().stream().noneMatch(priced::contains));
        }
        runnable = new double[network.stations().count()];
        if (IntStream.range(0, runnable.length).anyMatch(n -> network.rules(n).today().length > 0)) {
            measureLoad();
        }
    }

    private void measureLoad() {
        double[] workload = new double[runnable.length];
        for (int m = 0; m < network.userCount(); m++) {
            Terminal user = network.terminal(m);
            double all = IntStream.range(0, user.demandCount())
                    .mapToDouble(i -> user.demand(i).workload())
                    .sum();
            IntStream.range(0, user.reach()).forEach(rank -> workload[user.station(rank)] += all / user.reach());
        }
        Arrays.setAll(
                runnable,
                n -> workload[n] > network.rules(n).maxWorkload()
                        ? network.rules(n).maxWorkload() / workload[n]
                        : 1);
    }

    @Override
    public double price(int station, int service) {
        boolean wantedLater = !wanted.isEmpty() && wanted.get(station).get(service);
        if (network.rules(station).cachesToday(service)) {
            return wantedLater ? -worthOfKeeping(station, service) : 0;
        }
        if (unpriced.get(service)) {
            return margin(station, service);
        } else if (wantedLater) {
            return 0;
        }
        double outlay = network.fetchOutlay(station, new int[] {service});
        if (!wanted.isEmpty()) {
            return outlay * Math.max(0, FETCHES_OF_A_DETOUR / periods - 1 / stayPeriods);
        }
        // Spread over days, a fetch is too slight to hold against noise. A stated horizon is left as it is.
        return periods > 1 && outlay > 0 ? margin(station, service) : 0;
    }

    private double margin(int station, int service) {
        return runnable[station] > 0 ? MARGIN * runnable[station] * shareOfSaving(station, service) : 0;
    }

    /** Keeping a copy through a lull spares fetching it again. It is never made better than free. */
    private double worthOfKeeping(int station, int service) {
        double hold = network.holdCost(station, service);
        if (hold == 0 || unpriced.get(service)) {
            return hold;
        }
        double refetch = (network.scenario().services().get(service).fetchCostOrZero()
                        + network.layers().fetchCost(new int[] {service}, new BitSet()))
                * network.rules(station).station().fetchCostFactor();
        return Math.min(hold, refetch / periods);
    }

    /** Each demand's saving is split among its stations, so that all margins together are a small part of the whole. */
    private double shareOfSaving(int station, int service) {
        double share = 0;
        Buckets users = network.usersInReach();
        for (int i = users.start(station); i < users.end(station); i++) {
            Terminal user = network.terminal(users.at(i));
            Demand demand = user.demandFor(service);
            for (int rank = 0; demand != null && rank < user.reach(); rank++) {
                if (user.station(rank) == station && network.runs(user, demand, rank)) {
                    share += Math.max(0, network.saving(user, demand, rank)) / user.reach();
                }
            }
        }
        return share;
    }
}
