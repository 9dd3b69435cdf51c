package dev.edgecache.solver.coalition;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.LoadRouter;
import dev.edgecache.solver.problem.Candidates;
import dev.edgecache.solver.problem.OptionTable;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.DisjointSets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The players: their stations and users, who neighbours whom, and what each saves under a placement. */
final class Owners {
    private static final double[] NO_PRICES = {};

    private final Candidates all;
    private final Network network;
    private final Buckets usersAtHome;
    private final int[][] stations;
    private final int[][] neighbours;

    Owners(Candidates all) {
        this.all = all;
        network = all.network();
        int count = network.owners().count();
        usersAtHome = Buckets.grouping(
                network.userCount(),
                count,
                m -> network.ownerOf(network.terminal(m).home()));
        stations = IntStream.range(0, count).mapToObj(network::stationsOf).toArray(int[][]::new);
        var links = new Buckets(count, this::listLinks);
        neighbours = IntStream.range(0, count)
                .mapToObj(
                        o -> Arrays.stream(links.toArray(o)).sorted().distinct().toArray())
                .toArray(int[][]::new);
    }

    private void listLinks(Buckets.Sink sink) {
        int[] lastSeenFrom = new int[stations.length];
        Arrays.fill(lastSeenFrom, -1);
        for (int owner = 0; owner < stations.length; owner++) {
            lastSeenFrom[owner] = owner;
            for (int i = usersAtHome.start(owner); i < usersAtHome.end(owner); i++) {
                Terminal user = network.terminal(usersAtHome.at(i));
                for (int rank = 0; rank < user.reach() && user.demandCount() > 0; rank++) {
                    int other = network.ownerOf(user.station(rank));
                    if (lastSeenFrom[other] != owner) {
                        lastSeenFrom[other] = owner;
                        sink.put(owner, other);
                        sink.put(other, owner);
                    }
                }
            }
        }
    }

    int count() {
        return stations.length;
    }

    /** Not to be written. */
    int[] stations(int owner) {
        return stations[owner];
    }

    /** Not to be written. */
    int[] neighbours(int owner) {
        return neighbours[owner];
    }

    /** The sets into which these owners, ascending, fall if only neighbours hold together. */
    List<int[]> connectedSets(int[] owners) {
        var sets = new DisjointSets(owners.length);
        for (int i = 0; i < owners.length; i++) {
            for (int neighbour : neighbours[owners[i]]) {
                int j = Arrays.binarySearch(owners, neighbour);
                if (j >= 0) {
                    sets.join(i, j);
                }
            }
        }
        Buckets byRoot = Buckets.grouping(owners.length, owners.length, sets::find);
        return IntStream.range(0, owners.length)
                .filter(root -> byRoot.size(root) > 0)
                .mapToObj(root ->
                        Arrays.stream(byRoot.toArray(root)).map(i -> owners[i]).toArray())
                .toList();
    }

    /** What the placement gives these sets of owners, each working alone. */
    List<Group> groups(List<int[]> sets, boolean[] placement) {
        Grouping grouping = Grouping.ofOwners(network, sets);
        return sets.stream()
                .map(set -> new Group(members(set, grouping, placement)))
                .toList();
    }

    /** Under limits on load these must be all owners of their group, since they are routed together. */
    Stream<Member> members(int[] set, Grouping grouping, boolean[] placement) {
        if (!network.limitsLoad()) {
            return Arrays.stream(set).mapToObj(owner -> member(owner, grouping, placement));
        }
        int[] users = Arrays.stream(set)
                .flatMap(owner -> Arrays.stream(usersAtHome.toArray(owner)))
                .sorted()
                .toArray();
        var router =
                new LoadRouter(network, users, grouping, (n, k) -> all.find(n, k) >= 0 && placement[all.find(n, k)]);
        return Arrays.stream(set)
                .mapToObj(owner -> member(
                        owner,
                        placement,
                        router::saving,
                        Arrays.stream(stations[owner])
                                .mapToDouble(router::loadPrice)
                                .toArray()));
    }

    boolean[] placement(List<Group> groups) {
        boolean[] placement = new boolean[all.count()];
        groups.forEach(group -> group.mark(placement, true));
        return placement;
    }

    /** Only without limits on load. */
    Member member(int owner, Grouping grouping, boolean[] placement) {
        int group = grouping.groupOf(stations[owner][0]);
        return member(owner, placement, m -> saving(m, group, grouping, placement), NO_PRICES);
    }

    private Member member(int owner, boolean[] placement, IntToDoubleFunction savingOfUser, double[] loadPrices) {
        IntStream.Builder held = IntStream.builder();
        double saving = 0;
        for (int n : stations[owner]) {
            for (int c = all.start(n), end = all.end(n); c < end; c++) {
                if (placement[c]) {
                    held.add(c);
                    saving -= all.cost(c);
                }
            }
            saving -= all.sharedLayerCost(n, placement);
        }
        for (int i = usersAtHome.start(owner); i < usersAtHome.end(owner); i++) {
            saving += savingOfUser.applyAsDouble(usersAtHome.at(i));
        }
        return new Member(owner, held.build().toArray(), saving, loadPrices);
    }

    private double saving(int m, int group, Grouping grouping, boolean[] placement) {
        OptionTable table = all.options();
        double saving = 0;
        IntPredicate isInGroup = c -> grouping.groupOf(all.station(c)) == group;
        for (int from = table.start(m); from < table.end(m); from += table.reach(m)) {
            int option = table.firstOpen(from, from + table.reach(m), placement, isInGroup);
            saving += option < from + table.reach(m) ? table.saving(option) : 0;
        }
        return saving;
    }
}
