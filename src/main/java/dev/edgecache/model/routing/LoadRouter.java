package dev.edgecache.model.routing;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.load.Assignment;
import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.model.load.LoadLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Routes the demands of some users within the limits on load, from scratch. A group of stations gets the same routing
 * whether or not the users of other groups are routed with it.
 */
public final class LoadRouter {
    private static final int FALLBACK = 0;

    private final Network network;
    private final int[] users;

    /** By position among the users. */
    private final int[] firstDemand;

    private final Map<Integer, Integer> localStation = new HashMap<>();
    private final Map<Long, Integer> candidates = new HashMap<>();
    private final List<Integer> stationOfCandidate = new ArrayList<>(List.of(-1));
    private final DoubleStream.Builder limits = DoubleStream.builder();
    private final BitSet open = new BitSet();
    private final int[] rank;
    private final DemandOptions options;
    private final Assignment assignment;

    /** {@code users} ascend. */
    public LoadRouter(Network network, int[] users, Grouping grouping, Router.Holdings held) {
        this(network, users, grouping, held, held);
    }

    /** What is {@code considered} may be toggled later. It includes all that is held. */
    LoadRouter(Network network, int[] users, Grouping grouping, Router.Holdings held, Router.Holdings considered) {
        this.network = network;
        this.users = users;
        firstDemand = new int[users.length + 1];
        Arrays.setAll(
                firstDemand,
                i -> i == 0
                        ? 0
                        : firstDemand[i - 1] + network.terminal(users[i - 1]).demandCount());
        int[] firstOption = new int[firstDemand[users.length] + 1];
        double[] workload = new double[firstDemand[users.length]];
        IntStream.Builder allRanks = IntStream.builder();
        IntStream.Builder allCandidates = IntStream.builder();
        DoubleStream.Builder allSavings = DoubleStream.builder();
        for (int i = 0, d = 0; i < users.length; i++) {
            Terminal user = network.terminal(users[i]);
            int[] ranks = new int[user.reach()];
            double[] savings = new double[user.reach()];
            for (; d < firstDemand[i + 1]; d++) {
                Demand demand = user.demand(d - firstDemand[i]);
                int count = Router.options(network, grouping, considered, user, demand, ranks, savings);
                for (int j = 0; j < count; j++) {
                    allRanks.add(ranks[j]);
                    allCandidates.add(number(user.station(ranks[j]), demand.service(), held));
                    allSavings.add(savings[j]);
                }
                allRanks.add(Network.CLOUD);
                allCandidates.add(FALLBACK);
                allSavings.add(0);
                firstOption[d + 1] = firstOption[d] + count + 1;
                workload[d] = demand.workload();
            }
        }
        rank = allRanks.build().toArray();
        options = new DemandOptions(
                stationOfCandidate.size(),
                firstOption,
                allCandidates.build().toArray(),
                allSavings.build().toArray());
        boolean[] flags = new boolean[options.candidateCount()];
        flags[FALLBACK] = true;
        open.stream().forEach(c -> flags[c] = true);
        assignment = Assignment.exact(
                new LoadLimits(options, limits.build().toArray(), workload, stationOfCandidate::get),
                flags,
                network.leastCost());
    }

    private int number(int station, int service, Router.Holdings held) {
        return candidates.computeIfAbsent(key(station, service), key -> {
            if (localStation.putIfAbsent(station, localStation.size()) == null) {
                limits.add(network.rules(station).maxWorkload());
            }
            open.set(stationOfCandidate.size(), held.has(station, service));
            stationOfCandidate.add(localStation.get(station));
            return stationOfCandidate.size() - 1;
        });
    }

    private long key(int station, int service) {
        return (long) station * network.services().count() + service;
    }

    /** What the demands of one of its users save. */
    public double saving(int user) {
        int i = Arrays.binarySearch(users, user);
        double saving = 0;
        for (int d = firstDemand[i]; d < firstDemand[i + 1]; d++) {
            for (int option = options.start(d); option < options.fallback(d); option++) {
                saving += assignment.share(option) * options.saving(option);
            }
        }
        return saving;
    }

    /** What one more unit of the station's limit would save. */
    public double loadPrice(int station) {
        Integer local = localStation.get(station);
        return local == null ? 0 : assignment.price(local);
    }

    /** Only if it has all users. */
    Routing routing() {
        int[] firstPart = new int[options.demandCount() + 1];
        int[] ranks = new int[options.count()];
        double[] shares = new double[ranks.length];
        int parts = 0;
        for (int d = 0; d < options.demandCount(); d++) {
            parts += parts(d, ranks, shares, parts);
            firstPart[d + 1] = parts;
        }
        return new Routing(
                network,
                firstPart,
                Arrays.copyOf(ranks, parts),
                Arrays.copyOf(shares, parts),
                IntStream.range(0, network.stations().count())
                        .mapToDouble(this::loadPrice)
                        .toArray());
    }

    /** Writes where the demand runs now, from position {@code at} on, and says in how many parts. */
    int parts(int d, int[] ranks, double[] shares, int at) {
        int parts = 0;
        double rest = 1;
        for (int option = options.start(d); option <= options.fallback(d); option++) {
            // The shares at stations may miss 1 by rounding, which is no part for the cloud.
            double share = option < options.fallback(d) ? assignment.share(option) : rest > 1e-13 ? rest : 0;
            if (share > 0) {
                ranks[at + parts] = rank[option];
                shares[at + parts++] = share;
                rest -= share;
            }
        }
        return parts;
    }

    /** Routes as if the stations held nothing, for as long as {@code look} runs. */
    void without(int[] stations, Placement placement, Runnable look) {
        for (int n : stations) {
            Arrays.stream(placement.services(n))
                    .mapToObj(k -> candidates.get(key(n, k)))
                    .filter(Objects::nonNull)
                    .forEach(assignment::toggle);
        }
        assignment.settle(Double.NEGATIVE_INFINITY);
        look.run();
        assignment.rollBack();
    }

    /** What the toggle would take from the demands' saving. Once that is surely above {@code enough}, it may give less. */
    double loss(int station, int service, double enough) {
        Integer candidate = candidates.get(key(station, service));
        if (candidate == null) {
            return 0;
        }
        double before = assignment.value();
        assignment.toggle(candidate);
        assignment.settle(Math.nextDown(before - enough));
        double loss = before - assignment.value();
        assignment.rollBack();
        return loss;
    }

    void toggle(int station, int service) {
        Integer candidate = candidates.get(key(station, service));
        if (candidate != null) {
            assignment.toggle(candidate);
            assignment.settle(Double.NEGATIVE_INFINITY);
            assignment.commit();
        }
    }
}
