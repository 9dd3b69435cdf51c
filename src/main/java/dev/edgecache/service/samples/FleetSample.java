package dev.edgecache.service.samples;

import static dev.edgecache.service.samples.Draws.toHundredths;
import static java.util.Objects.requireNonNull;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Edge sites about 30 km apart, described by latencies and with no radio. Together they can run four fifths of the demand.
 * The images are invented: each is an application on one of 9 runtimes, which stand on 3 base systems.
 *
 * @param layers whether images share their layers; if not, each counts whole
 * @param rules whether there are replica rules and a budget for fetches
 */
public record FleetSample(int baseStations, boolean layers, boolean rules) {
    public static final int STATIONS = 60;

    private static final int USERS_PER_STATION = 5;
    private static final int LINKS = 5;
    private static final int SERVICES = 60;
    private static final int SERVICES_PER_USER = 10;
    private static final int BASES = 3;
    private static final int RUNTIMES = 9;
    private static final double SPACING_M = 30_000;
    private static final double LOAD = 0.8;
    private static final double FETCH_COST_PER_GB = 40;
    private static final double BUDGET_PER_STATION = 70;
    private static final String DISK = "diskGb";
    private static final String MEMORY = "memoryGb";

    public Scenario generate(long seed, Association association) {
        var dice = new Draws(seed);
        List<Layer> shared = IntStream.range(0, BASES + RUNTIMES)
                .mapToObj(j -> layer(dice, j))
                .toList();
        List<Service> services = IntStream.range(0, SERVICES)
                .mapToObj(k -> service(dice, k, shared))
                .toList();
        int columns = (int) Math.ceil(Math.sqrt(baseStations));
        List<Position> sites = IntStream.range(0, baseStations)
                .mapToObj(n -> inCell(dice, n, columns, 0.3))
                .toList();
        List<User> users = IntStream.range(0, USERS_PER_STATION * baseStations)
                .mapToObj(m -> user(dice, m, sites, columns))
                .toList();
        List<BaseStation> stations = IntStream.range(0, baseStations)
                .mapToObj(n -> station(dice, n, sites.get(n)).withZone(zone(n, columns)))
                .toList();
        var fleet = new Scenario(
                services,
                stations,
                users,
                new Cloud(4, 35.0),
                Radio.DEFAULT,
                association,
                Uncovered.NEAREST,
                6.0,
                layers ? shared : null,
                null,
                null,
                null);
        fleet = LoadShare.limit(fleet, LOAD);
        return rules ? fleet.withFleetRules(replicas(), BUDGET_PER_STATION * Math.max(2, baseStations)) : fleet;
    }

    /** An upper estimate of the heap that the generated scenario takes. */
    long heapBytes() {
        return 100_000 + 12_000L * baseStations;
    }

    private static Layer layer(Draws dice, int j) {
        double gb = toHundredths(j < BASES ? dice.between(0.05, 0.25) : dice.between(0.2, 0.7));
        return new Layer(
                j < BASES ? "base" + (j + 1) : "runtime" + (j - BASES + 1),
                Map.of(DISK, gb),
                toHundredths(FETCH_COST_PER_GB * gb));
    }

    private Service service(Draws dice, int k, List<Layer> shared) {
        int runtime = dice.wholeBetween(0, RUNTIMES - 1);
        List<Layer> below = List.of(shared.get(runtime % BASES), shared.get(BASES + runtime));
        double gb = toHundredths(dice.between(0.03, 0.35))
                + (layers
                        ? 0
                        : below.stream()
                                .mapToDouble(layer -> layer.sizeOf(DISK))
                                .sum());
        double memoryGb = dice.oneOf(0.5, 1, 1, 2, 4);
        boolean interactive = k % 4 == 1;
        double workload = toHundredths(dice.between(0.5, 2));
        return new Service(
                "s" + (k + 1),
                resources(toHundredths(gb), memoryGb),
                0,
                workload,
                toHundredths(8 * workload),
                toHundredths(FETCH_COST_PER_GB * gb),
                false,
                CitySample.image(k + 1),
                interactive ? 0.05 : 0.01,
                interactive ? 12.0 : null,
                interactive ? 2.0 : null,
                2 * memoryGb,
                layers ? below.stream().map(Layer::id).toList() : null);
    }

    private static BaseStation station(Draws dice, int n, Position position) {
        double size = dice.oneOf(1, 1, 1.5, 2);
        return BaseStation.of(
                "site" + (n + 1), toHundredths(dice.between(1, 2.5)), resources(2.5 * size, 8 * size), position);
    }

    /** Neighbours are on different power feeds, so that a user can reach several. */
    private static String zone(int n, int columns) {
        return "feed" + (1 + n % columns % 2 + 2 * (n / columns % 2));
    }

    private User user(Draws dice, int m, List<Position> sites, int columns) {
        int cell = m / USERS_PER_STATION;
        Position position = inCell(dice, cell, columns, 0.5);
        List<Link> links = IntStream.rangeClosed(-2, 2)
                .flatMap(row -> IntStream.rangeClosed(-2, 2).map(column -> cell + row * columns + column))
                .filter(n -> n >= 0 && n < baseStations)
                .distinct()
                .mapToObj(n -> new Link("site" + (n + 1), null, null, latencyMs(position, sites.get(n))))
                .sorted(Comparator.comparingDouble(link -> requireNonNull(link.latencyMs())))
                .limit(LINKS)
                .toList();
        Map<String, Double> demand = new LinkedHashMap<>();
        for (int draw = 0; draw < SERVICES_PER_USER; draw++) {
            // A log-uniform rank follows Zipf's law.
            int number = (int) StrictMath.pow(SERVICES + 1, dice.between(0, 1));
            demand.merge("s" + number, (double) dice.wholeBetween(2, 30), Double::sum);
        }
        return new User("area" + (m + 1), position, links, null, demand, 10, Map.of(), null);
    }

    /** Two services that few ask for must still have copies, and the most popular has few licences. */
    private List<ReplicaRule> replicas() {
        int least = Math.max(1, baseStations / 20);
        return List.of(
                new ReplicaRule("s" + SERVICES, least, null, null, null, null, null),
                new ReplicaRule("s" + (SERVICES - 1), least, null, null, null, null, null),
                new ReplicaRule("s1", null, Math.max(1, baseStations / 4), null, null, null, null));
    }

    @SuppressWarnings("NullAway") // Both are in metres.
    private static double latencyMs(Position from, Position to) {
        return toHundredths(2 + StrictMath.hypot(from.x() - to.x(), from.y() - to.y()) / 4_000);
    }

    private static Position inCell(Draws dice, int cell, int columns, double spread) {
        int row = cell / columns;
        return Position.metres(
                (double) Math.round(SPACING_M * (cell % columns + 0.5 + dice.between(-spread, spread))),
                (double) Math.round(SPACING_M * (row + 0.5 + dice.between(-spread, spread))));
    }

    private static Map<String, Double> resources(double diskGb, double memoryGb) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        amounts.put(DISK, diskGb);
        amounts.put(MEMORY, memoryGb);
        return amounts;
    }
}
