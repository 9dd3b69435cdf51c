package dev.edgecache.model;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.Terminal.Channel;
import dev.edgecache.model.Terminal.Coverage;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.TaskProfile;
import dev.edgecache.scenario.User;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns users into terminals: the radio model, reach and ranking. Safe for several threads. */
public final class Reach {
    private static final double LN_2 = Math.log(2);
    private static final Comparator<Demand> BY_SERVICE = Comparator.comparingInt(Demand::service);

    private final Scenario scenario;
    private final Radio radio;
    private final IdIndex services;
    private final IdIndex stations;
    private final StationIndex index;
    private final Comparator<Channel> ranking;
    private final double lossAtOneMetreDb;

    public Reach(Scenario scenario, IdIndex services, IdIndex stations) {
        this.scenario = scenario;
        this.radio = scenario.radio();
        this.services = services;
        this.stations = stations;
        int[] tieRank = tieRanks(scenario.baseStations());
        index = new StationIndex(scenario, Comparator.comparingInt(n -> tieRank[n]));
        ranking = (a, b) -> a.rateBps() != b.rateBps()
                ? Double.compare(b.rateBps(), a.rateBps())
                : a.latencyMs() != b.latencyMs()
                        ? Double.compare(a.latencyMs(), b.latencyMs())
                        : tieRank[a.station()] - tieRank[b.station()];
        lossAtOneMetreDb = 32.44 + 20 * Math.log10(radio.carrierGhz());
    }

    /** At equal rates and latencies a user prefers the lower unit cost, then the id that comes first by code point. */
    private static int[] tieRanks(List<BaseStation> stations) {
        int[][] ids = stations.stream()
                .map(station -> station.id().codePoints().toArray())
                .toArray(int[][]::new);
        List<Integer> order = IntStream.range(0, stations.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(n -> stations.get(n).unitCost() + 0.0)
                        .thenComparing(n -> ids[n], Arrays::compare))
                .toList();
        int[] rank = new int[order.size()];
        for (int i = 0; i < rank.length; i++) {
            rank[order.get(i)] = i;
        }
        return rank;
    }

    public Terminal of(User user) {
        int home = user.home() == null ? -1 : stations.indexOf(user.home());
        Position position = user.position() != null || home < 0
                ? user.position()
                : scenario.baseStations().get(home).position();
        List<Channel> channels = new ArrayList<>();
        StationIndex.Visitor connect =
                (station, metres) -> channels.add(new Channel(station, rateBps(user, gainDb(metres)), 0));
        Coverage coverage = Coverage.IN_RANGE;
        if (user.links() != null) {
            for (Link link : user.links()) {
                Double gainDb = link.gainDb();
                double rateBps = gainDb != null
                        ? rateBps(user, gainDb)
                        : requireNonNullElse(link.rateBps(), Double.POSITIVE_INFINITY);
                channels.add(new Channel(
                        stations.indexOf(link.baseStation()), rateBps, requireNonNullElse(link.latencyMs(), 0.0)));
            }
        } else if (position == null) {
            connect.visit(home, 0);
        } else {
            index.visitInReach(position, home, connect);
            if (home >= 0) {
                coverage = index.covers(home, position) ? Coverage.IN_RANGE : Coverage.FAR_HOME;
            } else if (firstOfOwner(channels, user) < 0) {
                coverage = channels.isEmpty() ? Coverage.NONE : Coverage.RELAYED;
                index.visitNearest(position, user.owner(), connect);
            }
        }
        channels.sort(ranking);
        return new Terminal(channels, home >= 0 ? home : firstOfOwner(channels, user), coverage, demands(user));
    }

    /** The first of these stations that may be the user's home, or -1. */
    private int firstOfOwner(List<Channel> channels, User user) {
        for (Channel channel : channels) {
            if (user.owner() == null
                    || user.owner()
                            .equals(scenario.baseStations()
                                    .get(channel.station())
                                    .ownerOrId())) {
                return channel.station();
            }
        }
        return -1;
    }

    private double gainDb(double metres) {
        return -(lossAtOneMetreDb + 10 * radio.pathLossExponent() * Math.log10(Math.max(metres, 1)));
    }

    private double rateBps(User user, double gainDb) {
        double snrDb = user.txPowerDbm() + gainDb - radio.noiseDbm();
        return radio.bandwidthHz() * Math.log1p(Math.pow(10, snrDb / 10)) / LN_2;
    }

    private Demand[] demands(User user) {
        double watts = watts(user);
        List<Demand> demands = new ArrayList<>(user.demand().size());
        user.demand().forEach((id, tasks) -> {
            if (tasks > 0) {
                demands.add(demand(
                        scenario,
                        services.indexOf(id),
                        tasks,
                        watts,
                        user.taskProfiles().get(id)));
            }
        });
        demands.sort(BY_SERVICE);
        return demands.toArray(new Demand[0]);
    }

    static double watts(User user) {
        return Math.pow(10, user.txPowerDbm() / 10) / 1000;
    }

    static Demand demand(Scenario scenario, int k, double tasks, double watts, @Nullable TaskProfile own) {
        Service service = scenario.services().get(k);
        double inputBits = own == null || own.inputBits() == null ? service.inputBits() : own.inputBits();
        double workload = own == null || own.workload() == null ? service.workload() : own.workload();
        double benefit = own == null || own.benefit() == null ? service.benefit() : own.benefit();
        return new Demand(
                k,
                tasks,
                scenario.radio().energyCost() * watts * tasks * inputBits,
                tasks * workload,
                tasks * benefit,
                inputBits);
    }
}
