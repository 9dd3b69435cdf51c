package dev.edgecache.model.survey;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.IdIndex;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.support.DistinctCount;
import java.util.Arrays;
import java.util.List;

/** What compiling and solving a scenario need at most, beyond the scenario itself. */
final class HeapEstimate {
    private static final long BYTES_PER_STATION = 1_800;
    private static final long BYTES_PER_USER = 160;
    private static final long BYTES_PER_LINK = 24;
    // For the network, its whole problem and the bound.
    private static final long BYTES_PER_DEMAND = 145;
    private static final long BYTES_PER_PAIR = 48;
    private static final long BYTES_PER_CANDIDATE = 45;
    private static final long BYTES_PER_CANDIDATE_RESOURCE = 16;
    // For the search, if it holds all stations at once.
    private static final long SEARCH_BYTES_PER_DEMAND = 80;
    private static final long SEARCH_BYTES_PER_PAIR = 52;
    private static final long SEARCH_BYTES_PER_CANDIDATE = 110;
    private static final long SEARCH_BYTES_PER_CANDIDATE_RESOURCE = 8;
    /**
     * A plain search holds a district for each thread, and districts grow with the users' reach. On 32 threads they have about
     * this many stations for each station that a demand reaches.
     */
    private static final int STATIONS_SEARCHED_PER_REACH = 2_500;

    private static final int LEAST_REACH = 5;
    /** Its first plan holds all stations, as does the one chain of a network without districts, but less of each. */
    private static final double LEAST_SEARCH_SHARE = 0.3;

    /** Under merge and split, for each two owners who are neighbours. */
    private static final long BYTES_PER_NEIGHBOURS = 330;
    /** For the merged coalitions that wait for their turn. */
    private static final long BYTES_PER_OWNER = 6_000;

    // Where load, layers or the fleet's rules tie the stations together.
    private static final long COUPLED_BYTES_PER_PAIR = 70;
    private static final long COUPLED_BYTES_PER_DEMAND = 130;
    private static final long BYTES_PER_CANDIDATE_LAYER = 60;

    // For the replica rules as they are written out.
    private static final long BYTES_PER_ROW = 300;
    private static final long BYTES_PER_ROW_STATION = 32;

    private final Scenario scenario;
    private final List<BaseStation> stations;
    private final IdIndex services;
    private final int[] ownerOf;
    private final int owners;
    private final boolean merges;

    private final boolean plainSearch;
    // Listing these may take more heap than there is.
    private final DistinctCount neighbours;
    private final DistinctCount asked;
    private final long[] pairsByStation;
    private long links;
    private long ruleBytes;

    HeapEstimate(PlanRequest request, IdIndex services, IdIndex ownerIds) {
        scenario = request.scenario();
        Strategy strategy = request.strategy();
        this.services = services;
        stations = scenario.baseStations();
        ownerOf = stations.stream()
                .mapToInt(station -> ownerIds.indexOf(station.ownerOrId()))
                .toArray();
        owners = ownerIds.count();
        merges = strategy == Strategy.COALITION_PLAIN || strategy == Strategy.COALITION_INCENTIVIZED;
        plainSearch = !strategy.formsCoalitions()
                && request.options().method() == Method.AUTO
                && !request.options().trace()
                && (owners == 1 || owners == stations.size());
        neighbours = new DistinctCount((long) owners * owners);
        asked = new DistinctCount((long) stations.size() * services.count());
        pairsByStation = new long[stations.size()];
    }

    void add(Terminal user) {
        links += user.reach();
        int home = ownerOf[user.home()];
        for (int rank = 0; user.demandCount() > 0 && rank < user.reach(); rank++) {
            int station = user.station(rank);
            pairsByStation[station] += user.demandCount();
            for (int i = 0; i < user.demandCount(); i++) {
                asked.add((long) station * services.count() + user.demand(i).service());
            }
            if (merges) {
                neighbours.add((long) Math.min(home, ownerOf[station]) * owners + Math.max(home, ownerOf[station]));
            }
        }
    }

    void add(FleetRules rules) {
        ruleBytes = BYTES_PER_ROW * rules.count() + BYTES_PER_ROW_STATION * rules.pairs();
    }

    private long mergeBytes() {
        return merges ? BYTES_PER_OWNER * owners + BYTES_PER_NEIGHBOURS * neighbours.estimate(links) : 0;
    }

    long bytes(Summary summary) {
        long named = scenario.replicasOrEmpty().stream()
                .mapToLong(rule -> RuleSize.stations(scenario, rule))
                .sum();
        int resources = 2;
        for (BaseStation station : stations) {
            named += station.cachedOrEmpty().size() + station.pinned().size();
            named += station.feasibleSets() == null
                    ? 0
                    : station.feasibleSets().stream()
                            .mapToLong(set -> set.size() + 1L)
                            .sum();
            resources = Math.max(resources, station.capacityOrEmpty().size() + (station.maxAdds() == null ? 0 : 1));
        }
        long candidates = asked.estimate(Math.min(summary.pairs(), (long) stations.size() * services.count())) + named;
        long coupling = couplingBytes(summary, candidates, resources);
        long search = SEARCH_BYTES_PER_DEMAND * summary.demands()
                + SEARCH_BYTES_PER_PAIR * summary.pairs()
                + (SEARCH_BYTES_PER_CANDIDATE + SEARCH_BYTES_PER_CANDIDATE_RESOURCE * resources) * candidates;
        return BYTES_PER_STATION * stations.size()
                + BYTES_PER_USER * scenario.users().size()
                + BYTES_PER_LINK * links
                + BYTES_PER_DEMAND * summary.demands()
                + BYTES_PER_PAIR * summary.pairs()
                + (BYTES_PER_CANDIDATE + BYTES_PER_CANDIDATE_RESOURCE * resources) * candidates
                + (plainSearch && coupling == 0 ? (long) (search * searchShare(summary)) : search)
                + mergeBytes()
                + ruleBytes
                + coupling;
    }

    private double searchShare(Summary summary) {
        double reach = Math.max(LEAST_REACH, summary.pairs() / (summary.demands() + 1.0));
        long ofBusiest = Arrays.stream(pairsByStation)
                .sorted()
                .skip(Math.max(0, pairsByStation.length - (long) (STATIONS_SEARCHED_PER_REACH * reach)))
                .sum();
        return Math.max(LEAST_SEARCH_SHARE, (double) ofBusiest / Math.max(1, summary.pairs()));
    }

    private long couplingBytes(Summary summary, long candidates, int resources) {
        long layerUses = scenario.services().stream()
                .mapToLong(service -> service.layersOrEmpty().size())
                .sum();
        long mostLayers = scenario.services().stream()
                .mapToLong(service -> service.layersOrEmpty().size())
                .max()
                .orElse(0);
        boolean coupled = layerUses > 0
                || !scenario.replicasOrEmpty().isEmpty()
                || scenario.maxFetchOutlay() != null
                || stations.stream().anyMatch(station -> station.maxWorkload() != null);
        return !coupled
                ? 0
                : COUPLED_BYTES_PER_PAIR * summary.pairs()
                        + COUPLED_BYTES_PER_DEMAND * summary.demands()
                        + (BYTES_PER_CANDIDATE_LAYER + 8L * resources)
                                * Math.min(candidates * mostLayers, stations.size() * layerUses);
    }
}
