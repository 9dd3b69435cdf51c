package dev.edgecache.model;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.TaskProfile;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Small seeded networks that use every rule of the model, with whole numbers in half of them so that ties occur. */
public final class RandomScenarios {
    private final Random random;
    private final boolean whole;
    private final List<String> services;

    private RandomScenarios(long seed, int serviceCount) {
        random = new Random(new SplittableRandom(seed).nextLong());
        whole = random.nextBoolean();
        services = IntStream.range(0, serviceCount).mapToObj(k -> "s" + k).toList();
    }

    public static Scenario of(long seed, int stations, int services) {
        return valid(seed, services, maker -> maker.scenario(stations));
    }

    private static Scenario valid(long seed, int services, Function<RandomScenarios, Scenario> draw) {
        var maker = new RandomScenarios(seed, services);
        while (true) {
            Scenario scenario = draw.apply(maker);
            var faults = new Faults();
            RequestValidator.check(scenario, faults);
            if (faults.isEmpty()) {
                return scenario;
            }
        }
    }

    /** The same with latencies, limits on load, layers and hold costs, each in most of the networks. */
    public static Scenario coupled(long seed, int stations, int services) {
        return valid(seed, services, maker -> maker.couple(maker.scenario(stations)));
    }

    /** With rules for the whole fleet too, which may be impossible to meet. */
    public static Scenario withFleetRules(long seed, int stations, int services) {
        return valid(
                seed,
                services,
                maker -> maker.couple(maker.scenario(stations))
                        .withFleetRules(
                                IntStream.range(0, maker.random.nextInt(3))
                                        .mapToObj(i -> maker.rule(stations))
                                        .toList(),
                                maker.one(2) ? maker.amount(40) : null));
    }

    private ReplicaRule rule(int stations) {
        int min = random.nextInt(3);
        List<String> some = IntStream.range(0, stations)
                .filter(n -> !one(3))
                .mapToObj(n -> "b" + n)
                .toList();
        return new ReplicaRule(
                services.get(random.nextInt(services.size())),
                one(3) ? null : min,
                one(3) ? null : min + random.nextInt(2),
                one(2) ? some : null,
                null,
                null,
                null);
    }

    private Scenario couple(Scenario plain) {
        List<Layer> layers = IntStream.range(0, one(3) ? 0 : 3)
                .mapToObj(i -> new Layer("l" + i, Map.of("gb", amount(1)), amount(8)))
                .toList();
        boolean limited = !one(4);
        return new Scenario(
                plain.services().stream()
                        .map(s -> new Service(
                                s.id(),
                                Map.of("gb", amount(2), "cores", s.sizeOf("cores")),
                                s.inputBits() / 10,
                                one(10) ? 0 : s.workload(),
                                s.benefit(),
                                s.fetchCost(),
                                s.retired(),
                                null,
                                one(2) ? amount(4) / 32 : null,
                                one(3) ? 10 + amount(30) : null,
                                one(2) ? amount(4) : null,
                                one(3) ? amount(5) : null,
                                layers.stream()
                                        .map(Layer::id)
                                        .filter(id -> one(2))
                                        .toList()))
                        .toList(),
                plain.baseStations().stream()
                        .map(station -> station.withMaxWorkload(limited && !one(4) ? amount(30) : null))
                        .toList(),
                plain.users().stream()
                        .map(u -> u.links() == null
                                ? u
                                : new User(
                                        u.id(),
                                        null,
                                        u.links().stream()
                                                .map(link -> new Link(
                                                        link.baseStation(),
                                                        null,
                                                        one(2) ? link.rateBps() : null,
                                                        amount(20)))
                                                .toList(),
                                        u.home(),
                                        u.demand(),
                                        10,
                                        u.taskProfiles(),
                                        null))
                        .toList(),
                new Cloud(5, amount(40)),
                plain.radio(),
                plain.association(),
                plain.uncovered(),
                plain.horizonPeriods(),
                layers,
                null,
                null,
                null);
    }

    private Scenario scenario(int count) {
        return new Scenario(
                services.stream().map(this::service).toList(),
                IntStream.range(0, count).mapToObj(n -> station(n, count)).toList(),
                IntStream.range(0, 1 + random.nextInt(2 * count + 2))
                        .mapToObj(m -> user(m, count))
                        .toList(),
                new Cloud(5, null),
                new Radio(20e6, -101, 3.5, 3, 150, whole ? 0 : 200),
                random.nextBoolean() ? Association.BEST_CHANNEL : Association.LEAST_COST,
                random.nextBoolean() ? Uncovered.NEAREST : Uncovered.CLOUD,
                1.0 + random.nextInt(3),
                null,
                null,
                null,
                null);
    }

    private Service service(String id) {
        Map<String, Double> size = Map.of("gb", 1 + amount(3), "cores", amount(3));
        return new Service(
                id,
                size,
                1e6 * amount(8),
                1 + amount(1),
                one(4) ? 0 : amount(8),
                one(2) ? amount(12) : 0,
                one(12),
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private BaseStation station(int n, int count) {
        Map<String, Double> capacity =
                one(2) ? Map.of("slots", 1.0 + random.nextInt(2)) : Map.of("gb", 1 + amount(5), "cores", 1 + amount(4));
        List<List<String>> listed = one(6) ? List.of(some(2), some(3), some(3), some(4)) : null;
        return new BaseStation(
                "b" + n,
                amount(one(4) ? 8 : 4),
                listed != null && one(2) ? null : capacity,
                listed,
                position(),
                one(4) ? 50 + amount(200) : null,
                one(3) ? "o" + random.nextInt(1 + count / 2) : null,
                one(2) ? some(3) : null,
                some(14),
                some(10),
                one(5) ? Integer.valueOf(random.nextInt(2)) : null,
                one(3) ? amount(3) : 1,
                !one(10),
                null,
                null,
                null,
                null,
                null);
    }

    private User user(int m, int stations) {
        Map<String, Double> demand = new LinkedHashMap<>();
        services.stream().filter(id -> !one(3)).forEach(id -> demand.put(id, amount(10)));
        Map<String, TaskProfile> profiles =
                one(5) ? Map.of(services.get(0), new TaskProfile(null, 1 + amount(3), null)) : Map.of();
        String home = "b" + random.nextInt(stations);
        if (one(3)) {
            List<Link> links = IntStream.range(0, stations)
                    .mapToObj(n -> "b" + n)
                    .filter(id -> id.equals(home) || one(2))
                    .map(id -> one(2)
                            ? new Link(id, -60 - amount(40), null, null)
                            : new Link(id, null, 1e7 * (1 + amount(3)), null))
                    .toList();
            return new User("u" + m, null, links, one(2) ? home : null, demand, 10, profiles, null);
        }
        boolean placed = !one(6);
        return new User(
                "u" + m, placed ? position() : null, null, !placed || one(5) ? home : null, demand, 10, profiles, null);
    }

    private Position position() {
        return Position.metres(50 * amount(6), 50 * amount(6));
    }

    private List<String> some(int oneIn) {
        return services.stream().filter(id -> one(oneIn)).toList();
    }

    private boolean one(int in) {
        return random.nextInt(in) == 0;
    }

    private double amount(int most) {
        return whole ? random.nextInt(most + 1) : most * random.nextDouble();
    }
}
