package dev.edgecache.model;

import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** {@link RandomFleets} in zones, with rules that use them. */
public final class RandomZones {
    private RandomZones() {}

    public static Scenario of(long seed, int stations, int services) {
        Scenario base = RandomFleets.withEveryField(seed, stations, services);
        var random = new Random(seed * 104_729);
        List<ReplicaRule> rules = IntStream.range(0, 2)
                .mapToObj(i -> new ReplicaRule(
                        base.services().get(random.nextInt(services)).id(),
                        1 + random.nextInt(5) / 3,
                        random.nextInt(5) == 0 ? 3 : null,
                        random.nextInt(5) == 0 ? List.of("b0", "b1", "b2") : null,
                        anyOrNull(ReplicaRule.Per.values(), random),
                        anyOrNull(ReplicaRule.Loss.values(), random),
                        null))
                .toList();
        return base.withFleetRules(rules, null)
                .withBaseStations(base.baseStations().stream()
                        .map(station -> station.withZone(anyOrNull(new String[] {"north", "east", "west"}, random)))
                        .toList());
    }

    /** Each station caches about half of the services, whatever its rules. */
    public static Placement anyPlacement(Network network, Random random) {
        double share = random.nextDouble();
        return new Placement(
                network.stations().count(),
                n -> IntStream.range(0, network.services().count())
                        .filter(k -> random.nextDouble() < 0.3 + share
                                && !network.rules(n).isBarred(k))
                        .toArray());
    }

    private static <T> T anyOrNull(T[] values, Random random) {
        int i = random.nextInt(values.length + 1);
        return i < values.length ? values[i] : null;
    }
}
