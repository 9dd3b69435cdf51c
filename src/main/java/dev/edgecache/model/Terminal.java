package dev.edgecache.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A user as the model sees it: its stations from the best channel down, its home, and its demands by service. */
public final class Terminal {
    record Channel(int station, double rateBps, double latencyMs) {}

    public enum Coverage {
        IN_RANGE,
        /** Its stated home is out of range, and serves it all the same. */
        FAR_HOME,
        /** Only other owners cover it, so its home passes tasks on and runs none. */
        RELAYED,
        NONE
    }

    private static final double[] NO_LATENCIES = {};

    private final int[] stations;
    private final double[] ratesBps;
    private final double[] latenciesMs;
    private final int homeRank;
    private final Coverage coverage;

    // Copies that spare most passes over the users a read of the arrays, and with it a cache miss.
    private final int home;
    private final int reach;
    private final int demandCount;

    private final Demand[] demands;

    Terminal(List<Channel> ranked, int home, Coverage coverage, Demand[] demands) {
        stations = new int[ranked.size()];
        ratesBps = new double[ranked.size()];
        double[] latencies = NO_LATENCIES;
        int rankOfHome = 0;
        for (int rank = 0; rank < stations.length; rank++) {
            stations[rank] = ranked.get(rank).station;
            ratesBps[rank] = ranked.get(rank).rateBps;
            if (ranked.get(rank).latencyMs > 0) {
                latencies = latencies.length == 0 ? new double[stations.length] : latencies;
                latencies[rank] = ranked.get(rank).latencyMs;
            }
            if (stations[rank] == home) {
                rankOfHome = rank;
            }
        }
        this.latenciesMs = latencies;
        this.homeRank = rankOfHome;
        this.home = stations[rankOfHome];
        this.reach = stations.length;
        this.demandCount = demands.length;
        this.coverage = coverage;
        this.demands = demands;
    }

    /** How many stations it reaches. */
    public int reach() {
        return reach;
    }

    public int station(int rank) {
        return stations[rank];
    }

    public double rateBps(int rank) {
        return ratesBps[rank];
    }

    double latencyMs(int rank) {
        return latenciesMs.length == 0 ? 0 : latenciesMs[rank];
    }

    public int homeRank() {
        return homeRank;
    }

    public int home() {
        return home;
    }

    /** False if it only has the nearest station because none is in range. */
    public boolean covered() {
        return coverage != Coverage.NONE;
    }

    public Coverage coverage() {
        return coverage;
    }

    boolean onlyRelays(int rank) {
        return coverage == Coverage.RELAYED && rank == homeRank;
    }

    public int demandCount() {
        return demandCount;
    }

    public Demand demand(int index) {
        return demands[index];
    }

    public @Nullable Demand demandFor(int service) {
        int index = demandIndex(service);
        return index < 0 ? null : demands[index];
    }

    /** Negative if it does not ask for the service. */
    public int demandIndex(int service) {
        int low = 0;
        int high = demands.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (demands[middle].service() == service) {
                return middle;
            } else if (demands[middle].service() < service) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }
}
