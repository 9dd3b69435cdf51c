package dev.edgecache.solver.coalition;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.scenario.Options;
import dev.edgecache.solver.budget.Effort;
import dev.edgecache.solver.problem.Candidates;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.search.SubproblemSearch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds v(S). On a small network every set is searched whole and remembered. On a larger one a set starts from the
 * placements of the groups that it comes from, and only the stations along their boundary are searched. Either way a value
 * does not depend on when, or on which thread, it was asked for.
 */
final class Valuation {
    private static final int SMALL_NETWORK_OPTIONS = 5_000;
    private static final int SMALL_NETWORK_STATIONS = 24;
    private static final int MOST_REMEMBERED = 50_000;
    private static final int BOUNDARY_SWEEPS = 12;
    private static final int WHOLE_SWEEPS = 850;

    private record Valued(Group group, long sweeps) {}

    private final Owners owners;
    private final Subproblems problems;
    private final Candidates all;
    private final Standalone standalone;
    private final SubproblemSearch search;
    private final Options options;
    private final boolean small;
    private final Map<BitSet, Valued> remembered = new ConcurrentHashMap<>();
    private final AtomicLong sweeps = new AtomicLong();
    private final Queue<boolean[]> emptyPlacements = new ConcurrentLinkedQueue<>();

    Valuation(Owners owners, Subproblems problems, Standalone standalone, Effort effort) {
        this.owners = owners;
        this.problems = problems;
        this.all = problems.candidates();
        this.standalone = standalone;
        search = new SubproblemSearch(problems, effort);
        options = effort.options();
        small = all.options().count() <= SMALL_NETWORK_OPTIONS
                && all.network().stations().count() <= SMALL_NETWORK_STATIONS;
    }

    /** Whether values are so cheap, being remembered, that estimating them does not pay. */
    boolean remembers() {
        return small;
    }

    long sweeps() {
        return sweeps.get();
    }

    Group merged(Group a, Group b) {
        Group union = Group.union(List.of(a, b));
        return small ? whole(union.owners()) : searchBoundary(union, a, b);
    }

    /** Some of a group's owners, ascending, without the others. */
    Group part(Group group, int[] some) {
        if (some.length == 1) {
            return standalone.groups().get(some[0]);
        }
        if (small) {
            return whole(some);
        }
        var part =
                new Group(Arrays.stream(some).mapToObj(owner -> group.members().get(group.indexOf(owner))));
        return searchBoundary(
                part, part, new Group(group.members().stream().filter(member -> part.indexOf(member.owner()) < 0)));
    }

    private Group whole(int[] set) {
        var key = new BitSet();
        Arrays.stream(set).forEach(key::set);
        Valued known = remembered.get(key);
        if (known != null) {
            return known.group;
        }
        Group start = Group.union(
                Arrays.stream(set).mapToObj(standalone.groups()::get).toList());
        int[] stations = Arrays.stream(problems.stations())
                .filter(n -> key.get(all.network().ownerOf(n)))
                .toArray();
        Valued valued = search(start, key, stations, key);
        if (remembered.size() >= MOST_REMEMBERED || remembered.putIfAbsent(key, valued) == null) {
            sweeps.addAndGet(valued.sweeps);
        }
        return valued.group;
    }

    private Group searchBoundary(Group start, Group one, Group other) {
        var boundary = new Boundary(all.network(), owners, start, one, other);
        Valued valued = search(start, boundary.members(), boundary.stations(), boundary.affectedOwners());
        sweeps.addAndGet(valued.sweeps);
        return valued.group;
    }

    private Valued search(Group start, BitSet members, int[] free, BitSet affected) {
        Network network = all.network();
        Grouping grouping = station -> members.get(network.ownerOf(station)) ? 0 : -1;
        boolean[] placement = requireNonNullElseGet(emptyPlacements.poll(), () -> new boolean[all.count()]);
        start.mark(placement, true);
        long seed = start.seed(options.seed());
        long run = small
                ? search.solve(free, grouping, placement, requireNonNullElse(options.sweeps(), WHOLE_SWEEPS), seed)
                : search.improve(
                        free,
                        grouping,
                        placement,
                        n -> loadPrice(start, n),
                        requireNonNullElse(options.sweeps(), BOUNDARY_SWEEPS),
                        seed);
        // A full station passes a change on to its neighbours, so under limits on load every member may be affected.
        var group = new Group(
                network.limitsLoad()
                        ? owners.members(start.owners(), grouping, placement)
                        : start.members().stream()
                                .map(member -> affected.get(member.owner())
                                        ? owners.member(member.owner(), grouping, placement)
                                        : member));
        group.mark(placement, false);
        emptyPlacements.add(placement);
        return new Valued(group, run);
    }

    private double loadPrice(Group group, int station) {
        int owner = all.network().ownerOf(station);
        return Math.max(
                0,
                group.members()
                        .get(group.indexOf(owner))
                        .loadPrices()[Arrays.binarySearch(owners.stations(owner), station)]);
    }
}
