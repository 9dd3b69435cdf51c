package dev.edgecache.model.survey;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Latencies;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import java.util.List;
import java.util.stream.DoubleStream;

/** Refuses rates that cannot be used, and costs too large to add up. */
final class CostCheck {
    /** Anything larger could overflow once it is summed and squared. */
    private static final double LARGEST_COST = 1e140;

    private final Scenario scenario;
    private final List<BaseStation> stations;
    private final double dearestUnit;
    private final Latencies latencies;
    private final Faults faults = new Faults();

    CostCheck(Scenario scenario) {
        this.scenario = scenario;
        stations = scenario.baseStations();
        latencies = new Latencies(scenario);
        dearestUnit = stations.stream()
                .mapToDouble(BaseStation::unitCost)
                .reduce(scenario.cloud().unitCost(), Math::max);
    }

    void add(int m, Terminal user) {
        List<Link> links = scenario.users().get(m).links();
        // Links without radio have no limit to their rate, and so rank first.
        long withoutRadio = links == null
                ? 0
                : links.stream()
                        .filter(link -> link.gainDb() == null && link.rateBps() == null)
                        .count();
        for (int rank = (int) withoutRadio; rank < user.reach(); rank++) {
            if (!(user.rateBps(rank) > 0 && Double.isFinite(user.rateBps(rank)))) {
                faults.add(
                        "/scenario/users/" + m,
                        "The rate from user '" + scenario.users().get(m).id() + "' to station '"
                                + stations.get(user.station(rank)).id() + "' comes out as " + user.rateBps(rank)
                                + " bit/s. Check its position, txPowerDbm and gainDb, and the radio: powers are in dBm and gains in dB.");
                return;
            }
        }
        for (int i = 0; i < user.demandCount(); i++) {
            Demand demand = user.demand(i);
            double cost = demand.sending() / user.rateBps(user.reach() - 1)
                    + dearestUnit * demand.workload()
                    + latencies.cost(user, demand, Network.CLOUD)
                    + latencies.cost(user, demand, user.reach() - 1);
            if (!(cost <= LARGEST_COST)) {
                String service = scenario.services().get(demand.service()).id();
                faults.add(
                        "/scenario/users/" + m + "/demand/" + Faults.token(service),
                        "The cost of the tasks of user '"
                                + scenario.users().get(m).id() + "' for '" + service + "' comes out as " + cost
                                + ", too large to add up. Check its txPowerDbm and rates, and the service's inputBits.");
            }
        }
    }

    /** After the last user. */
    void finish() {
        checkFetchCosts();
        faults.throwIfAny();
    }

    private void checkFetchCosts() {
        double dearest = DoubleStream.concat(
                                scenario.services().stream().mapToDouble(Service::fetchCostOrZero),
                                scenario.layersOrEmpty().stream().mapToDouble(Layer::fetchCost))
                        .max()
                        .orElse(0)
                * stations.stream()
                        .mapToDouble(BaseStation::fetchCostFactor)
                        .max()
                        .orElse(0)
                / scenario.horizonOrOne();
        if (!(dearest <= LARGEST_COST)) {
            faults.add(
                    "/scenario/horizonPeriods",
                    "With horizonPeriods " + scenario.horizonOrOne() + " a fetch costs " + dearest
                            + " a period, too large to add up. Use a longer horizon.");
        }
    }
}
