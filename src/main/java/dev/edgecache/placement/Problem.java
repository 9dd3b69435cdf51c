package dev.edgecache.placement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The choices of some stations while all others stand still, with indices of its own. It may be the whole network, a
 * district, one station, or the border between two coalitions. Whatever is fixed, pins too, has become the demands'
 * fallbacks, and a demand with only one option has become part of that candidate's own value.
 *
 * <p>A state is a flag for each candidate, and one more for the fallback, which is always set.
 */
public final class Problem {
    private final Candidates all;
    private final int[] stations;
    private final int[] firstCandidate;
    private final int[] origin;
    private final int[] station;
    private final int[] service;
    private final double[] ownValue;
    private final int[][][] listed;
    private final int[][] partners;
    private final int widest;
    private final Sizes sizes;
    private final Preferences options;

    Problem(Candidates all, int[] stations, int[] origin, double[] ownValue, Preferences options, int[][] partners) {
        this.all = all;
        this.stations = stations;
        this.origin = origin;
        this.ownValue = ownValue;
        this.options = options;
        this.partners = partners;
        firstCandidate = new int[stations.length + 1];
        station = new int[origin.length];
        service = new int[origin.length];
        listed = new int[stations.length][][];
        for (int n = 0, c = 0; n < stations.length; n++) {
            for (; c < origin.length && all.station(origin[c]) == stations[n]; c++) {
                station[c] = n;
                service[c] = all.service(origin[c]);
            }
            firstCandidate[n + 1] = c;
            listed[n] = listedCandidates(n);
        }
        widest = IntStream.range(0, stations.length)
                .map(n -> end(n) - start(n))
                .max()
                .orElse(0);
        sizes = new Sizes(all, stations, firstCandidate, origin);
    }

    private int[][] listedCandidates(int n) {
        List<int[]> sets = all.shelf(stations[n]).listed();
        return sets == null
                ? new int[0][]
                : sets.stream()
                        .map(set -> Arrays.stream(set)
                                .map(k -> find(n, k))
                                .filter(c -> c >= 0)
                                .toArray())
                        .toArray(int[][]::new);
    }

    public int stationCount() {
        return stations.length;
    }

    /** Its index in the network. */
    int networkStation(int n) {
        return stations[n];
    }

    int candidateCount() {
        return origin.length;
    }

    int start(int n) {
        return firstCandidate[n];
    }

    int end(int n) {
        return firstCandidate[n + 1];
    }

    /** The most candidates at one station. */
    int widest() {
        return widest;
    }

    int station(int candidate) {
        return station[candidate];
    }

    int service(int candidate) {
        return service[candidate];
    }

    /** Negative if the station has no such candidate. */
    int find(int n, int k) {
        return Arrays.binarySearch(service, start(n), end(n), k);
    }

    /** What the candidate saves whatever the others do, less its fetch cost. */
    double ownValue(int candidate) {
        return ownValue[candidate];
    }

    double fetchCost(int candidate) {
        return all.fetchCost(origin[candidate]);
    }

    /** Whether the station picks among {@link #listedSets} instead of filling a knapsack. */
    boolean isListed(int n) {
        return listed[n].length > 0;
    }

    int[][] listedSets(int n) {
        return listed[n];
    }

    int[] partners(int n) {
        return partners[n];
    }

    Sizes sizes() {
        return sizes;
    }

    Preferences options() {
        return options;
    }

    /** This problem's part of a placement of the whole network. */
    public boolean[] read(boolean[] placement) {
        boolean[] state = new boolean[origin.length + 1];
        for (int c = 0; c < origin.length; c++) {
            state[c] = placement[origin[c]];
        }
        state[origin.length] = true;
        return state;
    }

    /** Sets this problem's stations in a placement of the whole network. */
    public void write(boolean[] state, boolean[] placement) {
        for (int n : stations) {
            for (int c = all.start(n); c < all.end(n); c++) {
                placement[c] = all.isPinned(c);
            }
        }
        for (int c = 0; c < origin.length; c++) {
            placement[origin[c]] = state[c];
        }
    }

    /** The saving of a state, beyond what is fixed. */
    public double value(boolean[] state) {
        double value = 0;
        for (int c = 0; c < origin.length; c++) {
            value += state[c] ? ownValue[c] : 0;
        }
        for (int d = 0; d < options.demandCount(); d++) {
            value += options.saving(options.firstOpen(options.start(d), state));
        }
        return value;
    }

    /** The value with the candidate less the value without it, counted afresh. */
    double gain(int candidate, boolean[] state) {
        double gain = ownValue[candidate];
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            int own = options.optionOfUse(use);
            int first = options.firstOpen(options.start(options.demandOfUse(use)), state);
            if (first >= own) {
                gain += options.saving(own) - options.saving(first == own ? options.firstOpen(own + 1, state) : first);
            }
        }
        return gain;
    }
}
