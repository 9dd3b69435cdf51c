package dev.edgecache.model;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.User;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** {@link RandomScenarios} with more of the model. */
public final class RandomFleets {
    private RandomFleets() {}

    /** Every user has an owner. */
    public static Scenario withSubscribers(long seed, int stations, int services) {
        return valid(RandomScenarios.of(seed, stations, services), seed, RandomFleets::subscribe);
    }

    /** Subscribers, latencies, limits on load, layers and the fleet's rules, which may be impossible to meet. */
    public static Scenario withEveryField(long seed, int stations, int services) {
        return valid(withSubscribers(seed, stations, services), seed, RandomFleets::extend);
    }

    private static Scenario valid(Scenario base, long seed, BiFunction<Scenario, Random, Scenario> change) {
        var random = new Random(seed * 7919);
        while (true) {
            Scenario scenario = change.apply(base, random);
            var faults = new Faults();
            RequestValidator.check(scenario, faults);
            if (faults.isEmpty()) {
                return scenario;
            }
        }
    }

    private static Scenario subscribe(Scenario base, Random random) {
        return base.withUsers(base.users().stream()
                .map(user -> {
                    String station = user.home() != null
                            ? user.home()
                            : user.links() != null
                                    ? any(user.links(), random).baseStation()
                                    : any(base.baseStations(), random).id();
                    return user.withOwner(base.baseStations()
                            .get(Integer.parseInt(station.substring(1)))
                            .ownerOrId());
                })
                .toList());
    }

    private static Scenario extend(Scenario base, Random random) {
        List<Layer> layers = IntStream.range(0, 3)
                .mapToObj(j -> new Layer("l" + j, Map.of("gb", random.nextDouble()), 4 * random.nextDouble()))
                .toList();
        List<Service> services = base.services().stream()
                .map(old -> new Service(
                        old.id(),
                        old.size(),
                        old.inputBits(),
                        old.workload(),
                        old.benefit(),
                        old.fetchCost(),
                        old.retired(),
                        null,
                        maybe(0.01, random),
                        maybe(400, random),
                        maybe(2, random),
                        maybe(3, random),
                        layers.stream()
                                .map(Layer::id)
                                .filter(id -> random.nextInt(3) == 0)
                                .toList()))
                .toList();
        List<User> users = base.users().stream()
                .map(old -> old.links() == null
                        ? old
                        : new User(
                                old.id(),
                                null,
                                old.links().stream()
                                        .map(link -> new Link(
                                                link.baseStation(), link.gainDb(), link.rateBps(), maybe(50, random)))
                                        .toList(),
                                old.home(),
                                old.demand(),
                                old.txPowerDbm(),
                                old.taskProfiles(),
                                old.owner()))
                .toList();
        List<BaseStation> stations = base.baseStations().stream()
                .map(old -> old.withMaxWorkload(maybe(30, random)))
                .toList();
        List<ReplicaRule> replicas = List.of(
                        new ReplicaRule(
                                any(services, random).id(), 1 + random.nextInt(2), null, null, null, null, null),
                        new ReplicaRule(
                                any(services, random).id(),
                                null,
                                random.nextInt(2),
                                List.of("b0", "b1"),
                                null,
                                null,
                                null))
                .subList(random.nextInt(2), 1 + random.nextInt(2));
        return new Scenario(
                services,
                stations,
                users,
                new Cloud(5, maybe(200, random)),
                base.radio(),
                base.association(),
                base.uncovered(),
                base.horizonPeriods(),
                layers,
                replicas,
                maybe(40, random),
                null);
    }

    private static Double maybe(double most, Random random) {
        return random.nextBoolean() ? null : most * random.nextDouble();
    }

    private static <T> T any(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
