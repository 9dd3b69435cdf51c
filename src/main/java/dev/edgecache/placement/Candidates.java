package dev.edgecache.placement;

import dev.edgecache.network.Buckets;
import dev.edgecache.network.Demand;
import dev.edgecache.network.Network;
import dev.edgecache.network.Parallel;
import dev.edgecache.network.Placement;
import dev.edgecache.network.Terminal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Every (station, service) that a search may decide on, numbered by station, and for every demand its options: the
 * candidates that could serve it, in the order in which it would pick them, with the saving at each. Both association
 * rules are then "the first open option". A placement is a flag for each candidate.
 */
public final class Candidates {
    /** Stands among a demand's options for a station that can never serve it. */
    static final int NONE = -1;

    private final Network network;
    private final Shelf[] shelves;
    private final int[] firstCandidate;
    private final int[] station;
    private final int[] service;
    private final double[] fetchCost;
    private final boolean[] pinned;
    private final int[] firstOption;
    private final int[] optionCandidate;
    private final double[] optionSaving;

    public Candidates(Network network, Parallel parallel) {
        this.network = network;
        int stations = network.stations().count();
        Map<String, double[]> sizes = new ConcurrentHashMap<>();
        Function<String, double[]> sizesOf = resource -> network.scenario().services().stream()
                .mapToDouble(s -> s.sizeOf(resource))
                .toArray();
        shelves = new Shelf[stations];
        parallel.forEach(
                stations,
                n -> shelves[n] =
                        new Shelf(network.rules(n), askedAt(n), resource -> sizes.computeIfAbsent(resource, sizesOf)));
        firstCandidate = new int[stations + 1];
        Arrays.setAll(firstCandidate, n -> n == 0 ? 0 : firstCandidate[n - 1] + shelves[n - 1].services().length);
        station = new int[firstCandidate[stations]];
        service = new int[station.length];
        fetchCost = new double[station.length];
        pinned = new boolean[station.length];
        parallel.forEach(stations, this::describeCandidates);

        firstOption = new int[network.userCount() + 1];
        for (int m = 0; m < network.userCount(); m++) {
            firstOption[m + 1] = Math.addExact(
                    firstOption[m],
                    network.terminal(m).demandCount() * network.terminal(m).reach());
        }
        optionCandidate = new int[firstOption[network.userCount()]];
        optionSaving = new double[optionCandidate.length];
        parallel.forEach(network.userCount(), this::listOptions);
    }

    private int[] askedAt(int n) {
        var asked = new BitSet();
        Buckets users = network.usersInReach();
        for (int i = users.start(n); i < users.end(n); i++) {
            Terminal user = network.terminal(users.at(i));
            for (int d = 0; d < user.demandCount(); d++) {
                asked.set(user.demand(d).service());
            }
        }
        return asked.stream().toArray();
    }

    private void describeCandidates(int n) {
        for (int c = start(n); c < end(n); c++) {
            station[c] = n;
            service[c] = shelves[n].services()[c - start(n)];
            fetchCost[c] = network.fetchCost(n, service[c]);
            pinned[c] = network.rules(n).isPinned(service[c]);
        }
    }

    private void listOptions(int m) {
        Terminal user = network.terminal(m);
        for (int d = 0; d < user.demandCount(); d++) {
            Demand demand = user.demand(d);
            int first = firstOption[m] + d * user.reach();
            for (int rank = 0; rank < user.reach(); rank++) {
                double saving = network.saving(user, demand, rank);
                boolean usable = network.runs(user, rank) && (saving > 0 || !network.leastCost());
                optionCandidate[first + rank] = usable ? find(user.station(rank), demand.service()) : NONE;
                optionSaving[first + rank] = saving;
            }
            if (network.leastCost()) {
                Ranking.sortDescending(optionSaving, optionCandidate, first, first + user.reach());
            }
        }
    }

    public Network network() {
        return network;
    }

    public int count() {
        return station.length;
    }

    /** The (demand, station) pairs, by which work is estimated. */
    public int optionCount() {
        return optionCandidate.length;
    }

    public int start(int n) {
        return firstCandidate[n];
    }

    public int end(int n) {
        return firstCandidate[n + 1];
    }

    /** {@link #NONE} if it is no candidate. */
    int find(int n, int k) {
        int[] services = shelves[n].services();
        // Where a station is asked for most of the catalogue, service k stands at or just before place k.
        int from = Math.max(0, k - (network.services().count() - services.length));
        int place = Arrays.binarySearch(services, Math.min(from, services.length), Math.min(k + 1, services.length), k);
        return place < 0 ? NONE : start(n) + place;
    }

    Shelf shelf(int n) {
        return shelves[n];
    }

    public int station(int candidate) {
        return station[candidate];
    }

    int service(int candidate) {
        return service[candidate];
    }

    public double fetchCost(int candidate) {
        return fetchCost[candidate];
    }

    boolean isPinned(int candidate) {
        return pinned[candidate];
    }

    /** Each of a user's demands has one option for each station in reach, from here on. */
    public int firstOption(int user) {
        return firstOption[user];
    }

    /** Negative where the station can never serve the demand. */
    public int optionCandidate(int option) {
        return optionCandidate[option];
    }

    public double optionSaving(int option) {
        return optionSaving[option];
    }

    /** A placement that is always feasible: the pins, or a station's first listed set. */
    public boolean[] leastPlacement() {
        boolean[] open = pinned.clone();
        for (int n = 0; n < shelves.length; n++) {
            List<int[]> listed = shelves[n].listed();
            if (listed != null) {
                assign(open, n, listed.get(0));
            }
        }
        return open;
    }

    /** What is cached today wherever that is feasible, and {@code otherwise} elsewhere. */
    public boolean[] today(boolean[] otherwise) {
        boolean[] open = otherwise.clone();
        for (int n = 0; n < shelves.length; n++) {
            int[] today = network.rules(n).today();
            if (network.rules(n).allows(today)) {
                assign(open, n, today);
            }
        }
        return open;
    }

    private void assign(boolean[] open, int n, int[] services) {
        Arrays.fill(open, start(n), end(n), false);
        for (int k : services) {
            if (find(n, k) != NONE) {
                open[find(n, k)] = true;
            }
        }
    }

    public Placement placement(boolean[] open) {
        return new Placement(
                shelves.length,
                n -> network.rules(n).available()
                        ? IntStream.range(start(n), end(n))
                                .filter(c -> open[c])
                                .map(c -> service[c])
                                .toArray()
                        : network.rules(n).today());
    }
}
