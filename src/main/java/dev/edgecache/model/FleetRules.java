package dev.edgecache.model;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.ReplicaGroup.Row;
import dev.edgecache.scenario.Footprint;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.User;
import dev.edgecache.support.Buckets;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The rules that bind all stations together: how many copies of a service there are, and what all fetches may cost.
 * Each replica rule is written out as rows, and a row only limits the copies of one service among some stations.
 */
public final class FleetRules {
    private final Network network;
    private final List<List<ReplicaGroup>> groups = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final Buckets ofService;
    private final Buckets ofStation;

    /** The network need not hold the users, whose terminals are asked for one at a time. */
    public FleetRules(Network network, List<User> users, IntFunction<Terminal> terminals) {
        this.network = network;
        List<ReplicaRule> rules = network.scenario().replicasOrEmpty();
        Map<Integer, Map<IntBuffer, ReplicaGroup>> perUser = new HashMap<>();
        List<int[]> among = rules.stream().map(rule -> among(network, rule)).toList();
        int[] spread = IntStream.range(0, rules.size())
                .filter(i -> rules.get(i).per() == ReplicaRule.Per.USER)
                .toArray();
        for (int m = 0; m < users.size() && spread.length > 0; m++) {
            Terminal user = terminals.apply(m);
            for (int i : spread) {
                Demand demand =
                        user.demandFor(network.services().indexOf(rules.get(i).service()));
                if (demand != null) {
                    int[] inTime = inTime(network, user, demand, among.get(i));
                    perUser.computeIfAbsent(i, first -> new LinkedHashMap<>())
                            .computeIfAbsent(IntBuffer.wrap(inTime), first -> new ReplicaGroup(network, i, inTime))
                            .users()
                            .add(users.get(m).id());
                }
            }
        }
        for (int i = 0; i < rules.size(); i++) {
            groups.add(groups(
                    network, i, among.get(i), perUser.getOrDefault(i, Map.of()).values()));
            rows.addAll(rows(rules.get(i), groups.get(i)));
        }
        ofService = Buckets.grouping(
                rows.size(),
                network.services().count(),
                row -> rows.get(row).group().service());
        ofStation = new Buckets(network.stations().count(), sink -> {
            for (int row = 0; row < rows.size(); row++) {
                for (int n : rows.get(row).stations()) {
                    sink.put(n, row);
                }
            }
        });
    }

    /** The available stations whose copies the rule counts, ascending. */
    public static int[] among(Network network, ReplicaRule rule) {
        List<String> named = rule.baseStations();
        return (named == null
                        ? IntStream.range(0, network.stations().count())
                        : Arrays.stream(network.stations().indicesOf(named)))
                .filter(n -> network.rules(n).available())
                .toArray();
    }

    private static int[] inTime(Network network, Terminal user, Demand demand, int[] among) {
        return IntStream.range(0, user.reach())
                .filter(rank -> network.runs(user, demand, rank))
                .map(user::station)
                .filter(n -> Arrays.binarySearch(among, n) >= 0)
                .sorted()
                .toArray();
    }

    private static List<ReplicaGroup> groups(
            Network network, int index, int[] among, Collection<ReplicaGroup> ofUsers) {
        Scenario scenario = network.scenario();
        ReplicaRule rule = scenario.replicasOrEmpty().get(index);
        if (scenario.services().get(network.services().indexOf(rule.service())).retired()) {
            return List.of();
        }
        if (rule.per() == ReplicaRule.Per.USER) {
            return List.copyOf(ofUsers);
        }
        return (rule.per() == null ? List.of(among) : Zones.split(scenario.baseStations(), among))
                .stream()
                        .map(stations -> new ReplicaGroup(network, index, stations))
                        .toList();
    }

    private static List<Row> rows(ReplicaRule rule, List<ReplicaGroup> groups) {
        record Key(int min, int max, IntBuffer stations) {}
        Set<Key> seen = new HashSet<>();
        List<Row> distinct = groups.stream()
                .flatMap(group -> group.rows().stream())
                .filter(row -> seen.add(new Key(row.min(), row.max(), IntBuffer.wrap(row.stations()))))
                .toList();
        // A row that may be missed implies nothing.
        return rule.per() == ReplicaRule.Per.USER && rule.max() == null && !rule.bestEffortOrFalse()
                ? unimplied(distinct)
                : distinct;
    }

    /** Leaves out each row that is met as soon as one over a part of its stations is. None may be empty. */
    private static List<Row> unimplied(List<Row> rows) {
        Map<Integer, List<Row>> byFirstStation = new HashMap<>();
        List<Row> kept = new ArrayList<>();
        for (Row row : rows.stream()
                .sorted(Comparator.<Row>comparingInt(each -> each.stations().length)
                        .thenComparingInt(each -> -each.min()))
                .toList()) {
            if (Arrays.stream(row.stations())
                    .noneMatch(n -> anyImplies(byFirstStation.getOrDefault(n, List.of()), row))) {
                kept.add(row);
                byFirstStation
                        .computeIfAbsent(row.stations()[0], first -> new ArrayList<>())
                        .add(row);
            }
        }
        return kept;
    }

    private static boolean anyImplies(List<Row> smaller, Row row) {
        for (Row other : smaller) {
            int shared = 0;
            int[] stations = other.stations();
            while (shared < stations.length && Arrays.binarySearch(row.stations(), stations[shared]) >= 0) {
                shared++;
            }
            if (shared == stations.length && other.min() >= row.min()) {
                return true;
            }
        }
        return false;
    }

    public Network network() {
        return network;
    }

    public boolean isEmpty() {
        return groups.isEmpty() && network.scenario().maxFetchOutlay() == null;
    }

    /** Where the request's rule with this index holds. */
    public List<ReplicaGroup> groups(int rule) {
        return groups.get(rule);
    }

    /** Of rows. */
    public int count() {
        return rows.size();
    }

    /** How many (row, station) pairs there are. */
    public long pairs() {
        return rows.stream().mapToLong(row -> row.stations().length).sum();
    }

    /** The first that the row was written for. */
    public ReplicaGroup group(int row) {
        return rows.get(row).group();
    }

    public int service(int row) {
        return group(row).service();
    }

    public int min(int row) {
        return rows.get(row).min();
    }

    public int max(int row) {
        return rows.get(row).max();
    }

    /** Whether a plan may fall short of the row's {@code min}. Its {@code max} holds all the same. */
    public boolean isBestEffort(int row) {
        return group(row).written().bestEffortOrFalse();
    }

    /** The stations whose copies the row counts, ascending. All are available. */
    public IntStream counted(int row) {
        return Arrays.stream(rows.get(row).stations());
    }

    public boolean counts(int row, int station) {
        return Arrays.binarySearch(rows.get(row).stations(), station) >= 0;
    }

    /** The service's rows. */
    public IntStream of(int service) {
        return IntStream.range(ofService.start(service), ofService.end(service)).map(ofService::at);
    }

    /** The rows that count a copy of the service at the station. */
    public IntStream at(int station, int service) {
        return IntStream.range(ofStation.start(station), ofStation.end(station))
                .map(ofStation::at)
                .filter(row -> service(row) == service);
    }

    /** The most outlay, with the tolerance. Infinite if there is no limit. */
    public double budget() {
        return Footprint.withTolerance(
                requireNonNullElse(network.scenario().maxFetchOutlay(), Double.POSITIVE_INFINITY));
    }
}
