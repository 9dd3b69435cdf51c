package dev.edgecache.solver.problem;

import static java.util.Objects.requireNonNull;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.model.load.LoadLimits;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The choices of some stations while all others stand still, with indices of its own. It may be the whole network, a
 * district, one station, or the boundary between two coalitions. Whatever is fixed, pins too, has become the demands'
 * fallbacks, and a demand with only one option has become part of that candidate's own value.
 */
public final class Problem {
    /**
     * What the stations that stand still, and the pins, have settled.
     *
     * @param demandHomes for each of the problem's demands, its home in the network
     * @param savings by the problem's station: what its home users save by their fallbacks, less its pins' cost
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Fixed(int[] demandHomes, double[] savings) {}

    /**
     * What may tie the candidates together.
     *
     * @param workloads by demand, or empty if no station has a limit on load
     * @param leastCost whether a demand may take any of its options, or only the first that is open
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Ties(double[] workloads, boolean leastCost, FleetQuota quota) {}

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
    private final DemandOptions options;
    private final Fixed fixed;
    private final double fixedSaving;
    private final double largestSaving;
    private final Ties ties;
    private final SharedLayers layers;
    private final FleetRows fleet;
    private final @Nullable LoadLimits limits;

    Problem(
            Candidates all,
            int[] stations,
            int[] origin,
            double[] ownValue,
            DemandOptions options,
            int[][] partners,
            Fixed fixed,
            Ties ties) {
        this.all = all;
        this.ties = ties;
        this.fixed = fixed;
        fixedSaving = Arrays.stream(fixed.savings).sum();
        this.stations = stations;
        this.origin = origin;
        this.ownValue = ownValue;
        this.options = options;
        this.partners = partners;
        largestSaving = Math.max(
                Double.MIN_NORMAL, Math.max(Arrays.stream(ownValue).max().orElse(0), options.largestSaving()));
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
        layers = new SharedLayers(all, stations, firstCandidate, service);
        sizes = new Sizes(all, stations, firstCandidate, origin, layers);
        fleet = new FleetRows(all, origin, ties.quota);
        limits = isCoupled()
                ? new LoadLimits(
                        options,
                        Arrays.stream(stations)
                                .mapToDouble(n -> all.network().rules(n).maxWorkload())
                                .toArray(),
                        limitsLoad() ? ties.workloads : new double[options.demandCount()],
                        c -> c < origin.length ? station[c] : c - pins(0))
                : null;
    }

    private int[][] listedCandidates(int n) {
        List<int[]> sets = all.knapsack(stations[n]).listed();
        return sets == null
                ? new int[0][]
                : sets.stream()
                        .map(set -> Arrays.stream(set)
                                .map(k -> find(n, k))
                                .filter(c -> c >= 0)
                                .toArray())
                        .toArray(int[][]::new);
    }

    public Candidates candidates() {
        return all;
    }

    public int stationCount() {
        return stations.length;
    }

    /** Its index in the network. */
    public int networkStation(int n) {
        return stations[n];
    }

    public int candidateCount() {
        return origin.length;
    }

    public int start(int n) {
        return firstCandidate[n];
    }

    public int end(int n) {
        return firstCandidate[n + 1];
    }

    /** The most candidates at one station. */
    public int widest() {
        return widest;
    }

    public int station(int candidate) {
        return station[candidate];
    }

    public int service(int candidate) {
        return service[candidate];
    }

    /** Negative if the station has no such candidate. */
    public int find(int n, int k) {
        return Arrays.binarySearch(service, start(n), end(n), k);
    }

    /** Whether the problem decides on the service at this station, both by their indices in the network. */
    public BiPredicate<Integer, Integer> decides() {
        var decided = new BitSet(all.count());
        Arrays.stream(origin).forEach(decided::set);
        return (n, k) -> all.find(n, k) != Candidates.NONE && decided.get(all.find(n, k));
    }

    /** What the candidate saves whatever the others do, less its cost. */
    public double ownValue(int candidate) {
        return ownValue[candidate];
    }

    /** Of fetching and holding it. It is part of {@link #ownValue}. */
    public double cost(int candidate) {
        return all.cost(origin[candidate]);
    }

    /** Where {@link #limitsLoad}, one more candidate stands for all the station's pins. It is always open. */
    public int pins(int n) {
        return origin.length + 1 + n;
    }

    public boolean limitsLoad() {
        return ties.workloads.length > 0;
    }

    /** Whether load, shared layers or the fleet's rules make what a candidate is worth depend on more than its demands. */
    public boolean isCoupled() {
        return limitsLoad() || layers.count() > 0 || !fleet.isEmpty();
    }

    /** Whether a demand takes its cheapest option, and not just the first that is open. */
    public boolean leastCost() {
        return ties.leastCost;
    }

    /** Whether routing a state exactly takes a minimum-cost flow. */
    public boolean needsFlow() {
        return limitsLoad() && leastCost();
    }

    /** Only if {@link #isCoupled}. */
    public LoadLimits limits() {
        return requireNonNull(limits);
    }

    public SharedLayers layers() {
        return layers;
    }

    public FleetRows fleet() {
        return fleet;
    }

    /** Whether the station picks among {@link #listedSets} instead of filling a knapsack. */
    public boolean isListed(int n) {
        return listed[n].length > 0;
    }

    public int[][] listedSets(int n) {
        return listed[n];
    }

    public int[] partners(int n) {
        return partners[n];
    }

    public Sizes sizes() {
        return sizes;
    }

    public DemandOptions options() {
        return options;
    }

    /** What is saved whatever the state. */
    public double fixedSaving() {
        return fixedSaving;
    }

    /** The part of {@link #fixedSaving} that arises at the station. */
    public double fixedSaving(int n) {
        return fixed.savings[n];
    }

    /** By its index in the network. */
    public int homeOf(int demand) {
        return fixed.demandHomes[demand];
    }

    /** Losses are left out: a price that is meant as "never" says nothing of what is at stake. */
    public double largestSaving() {
        return largestSaving;
    }

    /** A change in value below this is rounding. */
    public double leastChange() {
        return 1e-13 * largestSaving();
    }

    /** This problem's part of a placement of the whole network. */
    public State stateOf(boolean[] placement) {
        boolean[] open = new boolean[options.candidateCount()];
        for (int c = 0; c < origin.length; c++) {
            open[c] = placement[origin[c]];
        }
        Arrays.fill(open, origin.length, open.length, true);
        return new State(this, open);
    }

    void write(boolean[] open, boolean[] placement) {
        for (int n : stations) {
            for (int c = all.start(n); c < all.end(n); c++) {
                placement[c] = all.isPinned(c);
            }
        }
        for (int c = 0; c < origin.length; c++) {
            placement[origin[c]] = open[c];
        }
    }
}
