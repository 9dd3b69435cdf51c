package dev.edgecache.benchmark.peers;

import dev.edgecache.model.Network;
import dev.edgecache.model.StationRules;
import dev.edgecache.scenario.Service;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What fits where, in whole numbers that are rounded to the safe side. {@code maxAdds} is one more resource, and pins have taken their room. */
final class Capacities {
    private static final double LARGEST_SIZE = 1e7;

    /** By station, service and resource. Stations without {@code maxAdds} share one table. */
    private final long[][][] size;

    private final long[][] limit;
    private final int resources;

    Capacities(Network network) {
        List<Service> services = network.scenario().services();
        List<StationRules> stations = IntStream.range(0, network.stations().count())
                .mapToObj(network::rules)
                .toList();
        List<String> names = stations.stream()
                .flatMap(rules -> rules.resources().stream())
                .distinct()
                .sorted()
                .toList();
        resources = names.size() + (stations.stream().anyMatch(Capacities::limitsAdds) ? 1 : 0);
        long[][] common = new long[services.size()][resources];
        size = new long[stations.size()][][];
        limit = new long[stations.size()][resources];
        for (int r = 0; r < names.size(); r++) {
            String name = names.get(r);
            double scale = Model.scale(services.stream().mapToDouble(service -> service.sizeOf(name)), LARGEST_SIZE);
            long total = 0;
            for (int k = 0; k < common.length; k++) {
                common[k][r] = (long) Math.ceil(services.get(k).sizeOf(name) * scale * (1 - 1e-12));
                total += common[k][r];
            }
            for (int n = 0; n < limit.length; n++) {
                StationRules rules = stations.get(n);
                limit[n][r] =
                        rules.resources().contains(name) ? Math.min(total, (long) (rules.limit(name) * scale)) : total;
            }
        }
        for (int n = 0; n < limit.length; n++) {
            size[n] = limitsAdds(stations.get(n)) ? withAdds(n, stations.get(n), common) : common;
            for (int k : stations.get(n).pinned()) {
                for (int r = 0; r < resources; r++) {
                    limit[n][r] = Math.max(0, limit[n][r] - size[n][k][r]);
                }
            }
        }
    }

    private static boolean limitsAdds(StationRules rules) {
        return rules.maxAdds() < Integer.MAX_VALUE;
    }

    private long[][] withAdds(int n, StationRules rules, long[][] common) {
        long[][] own = Arrays.stream(common).map(long[]::clone).toArray(long[][]::new);
        for (int k = 0; k < own.length; k++) {
            own[k][resources - 1] = rules.cachesToday(k) ? 0 : 1;
        }
        limit[n][resources - 1] = rules.maxAdds();
        return own;
    }

    int resources() {
        return resources;
    }

    long size(int n, int k, int r) {
        return size[n][k][r];
    }

    long limit(int n, int r) {
        return limit[n][r];
    }
}
