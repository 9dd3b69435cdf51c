package dev.edgecache.planning.whatif;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Outcome;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stations around a local change, as a scenario of their own. Planning them alone is quick, and the
 * search's chance results elsewhere cannot drown what the change is worth. A loss frees its neighbours. A purchase frees only
 * the stations that get it, since it is worth less than a search of their neighbours varies. The users of the free stations
 * also reach a rim of others, which keep their copies.
 */
final class Neighbourhood {
    /** Rings of neighbours are added until it has so many. */
    private static final int LEAST_STATIONS = 24;

    private final Scenario all;
    private final Network whole;
    private final Placement kept;
    private final Routing before;
    private final BitSet free = new BitSet();
    private final BitSet users = new BitSet();
    private final BitSet withRim = new BitSet();

    private Neighbourhood(Scenario all, Network whole, PlacedNetwork start, int[] lost, int[] grown) {
        this.all = all;
        this.whole = whole;
        kept = start.placement();
        before = start.routing();
        Arrays.stream(lost).forEach(withRim::set);
        for (int rings = 0; !free.equals(withRim) && (rings < 2 || free.cardinality() < LEAST_STATIONS); rings++) {
            release(withRim.stream().toArray());
        }
        release(grown);
    }

    private void release(int[] stations) {
        for (int n : stations) {
            free.set(n);
            withRim.set(n);
            Arrays.stream(whole.usersInReach().toArray(n)).forEach(users::set);
        }
        users.stream().flatMap(m -> Arrays.stream(whole.reach().toArray(m))).forEach(withRim::set);
    }

    /**
     * Null unless the case changes a small part of the network.
     *
     * @param scenario with the case applied
     * @param unchanged the network without it, and the copies that the other stations keep
     */
    static @Nullable Neighbourhood of(Case change, Scenario scenario, Supplier<PlacedNetwork> unchanged) {
        int stations = scenario.baseStations().size();
        if (change.factor() != 1 || (change.add() != null && change.at() == null)) {
            return null;
        }
        PlacedNetwork start = unchanged.get();
        int[] lost = change.lost(start.network());
        int[] grown = start.network().stations().indicesOf(requireNonNullElse(change.at(), List.of()));
        // More capacity changes neither routes nor rows.
        Network whole = lost.length == 0 && change.load().equals(Case.NONE)
                ? start.network()
                : new Network(scenario, Parallel.callerOnly());
        var around = new Neighbourhood(scenario, whole, start, lost, grown);
        return around.size() > 0 && 2 * around.size() <= stations ? around : null;
    }

    /** Frees the rim's stations that the start has changed, since a purchase may spare them that. False if there is none. */
    boolean releaseChangedRim() {
        int[] changed = withRim.stream()
                .filter(n -> !free.get(n)
                        && !Arrays.equals(kept.services(n), whole.rules(n).today()))
                .toArray();
        release(changed);
        return changed.length > 0;
    }

    /** Of the stations that may change. */
    int size() {
        return free.cardinality();
    }

    Scenario scenario() {
        // What other users take of the rim's limits.
        double[] taken = new double[whole.stations().count()];
        for (int m = users.nextClearBit(0);
                m < whole.userCount() && whole.limitsLoad();
                m = users.nextClearBit(m + 1)) {
            Terminal user = whole.terminal(m);
            for (int part = before.start(m, 0); part < before.start(m, user.demandCount()); part++) {
                if (before.rank(part) != Network.CLOUD) {
                    taken[user.station(before.rank(part))] +=
                            before.share(part) * before.demand(m, part).workload();
                }
            }
        }

        return all.withBaseStations(withRim.stream()
                        .mapToObj(n -> free.get(n) ? all.baseStations().get(n) : frozen(n, taken[n]))
                        .toList())
                .withUsers(users.stream().mapToObj(all.users()::get).toList())
                .withFleetRules(rules(), outlayLeft());
    }

    private @Nullable Double outlayLeft() {
        Double most = all.maxFetchOutlay();
        if (most == null) {
            return null;
        }
        double elsewhere = IntStream.range(0, whole.stations().count())
                .filter(n -> !free.get(n))
                .mapToDouble(n -> whole.fetchOutlay(n, kept.services(n)))
                .sum();
        return Math.max(0, most - elsewhere);
    }

    private BaseStation frozen(int n, double taken) {
        BaseStation station = whole.rules(n).station();
        List<String> set = whole.services().ids(kept.services(n));
        Double limit = station.workloadToPlan();
        return new BaseStation(
                station.id(),
                station.unitCost(),
                Map.of(),
                null,
                station.position(),
                station.rangeM(),
                station.owner(),
                set,
                set,
                List.of(),
                0,
                1,
                station.available(),
                null,
                limit == null ? null : Math.max(0, limit - taken),
                station.zone(),
                null,
                null);
    }

    /** What the copies elsewhere leave of each row that counts a free station. */
    private List<ReplicaRule> rules() {
        FleetRules rules = whole.fleetRules();
        Set<ReplicaRule> left = new LinkedHashSet<>();
        IntStream.range(0, rules.count())
                .filter(row -> rules.counted(row).anyMatch(free::get))
                .forEach(row -> {
                    int k = rules.service(row);
                    int elsewhere = (int) rules.counted(row)
                            .filter(n -> !free.get(n) && kept.has(n, k))
                            .count();
                    Integer max = rules.max(row) == Integer.MAX_VALUE ? null : Math.max(0, rules.max(row) - elsewhere);
                    if (rules.min(row) > elsewhere || max != null) {
                        left.add(new ReplicaRule(
                                whole.services().id(k),
                                Math.max(0, rules.min(row) - elsewhere),
                                max,
                                whole.stations()
                                        .ids(rules.counted(row)
                                                .filter(free::get)
                                                .toArray()),
                                null,
                                null,
                                true));
                    }
                });
        return List.copyOf(left);
    }

    /** The whole network, priced from scratch, with the sets of a plan of {@link #scenario}. */
    Totals totals(Result plan) {
        Map<String, List<String>> sets = new HashMap<>();
        for (int n = 0; n < whole.stations().count(); n++) {
            sets.put(whole.stations().id(n), whole.services().ids(kept.services(n)));
        }
        plan.baseStations().forEach(station -> sets.put(station.id(), station.cached()));
        return new Outcome(whole, Placement.of(whole, sets), Grouping.ALL_TOGETHER).totals();
    }
}
