package dev.edgecache.service.manifests;

import static java.util.Objects.requireNonNull;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Which images go to which nodes. A station that is not available, or has nothing to pull, is left out. */
final class Rollout {
    /** One image of one service, and the nodes that pull it. Never empty: an empty selector means every node. */
    record ServicePull(String service, String image, List<String> nodes) {}

    /** One station's node, and every image that the node keeps. */
    record StationPull(String station, String node, List<String> images) {}

    private record Version(int service, String image) {}

    private Rollout() {}

    /** In catalogue order. Stations may share a node, which OpenKruise refuses to see twice. */
    static List<ServicePull> byService(Scenario scenario, List<Stock> sets, ManifestOptions options) {
        var copies = new ImagesAndNodes(scenario, options.target());
        Map<Version, Set<String>> nodes =
                new TreeMap<>(Comparator.comparingInt(Version::service).thenComparing(Version::image));
        for (int n = 0; n < sets.size(); n++) {
            BaseStation station = scenario.baseStations().get(n);
            Stock set = sets.get(n);
            if (station.availableOrTrue()) {
                for (String id : options.scope() == Scope.CACHED ? set.cached() : set.fetched()) {
                    String image = copies.image(station, id, set.fetched().contains(id));
                    nodes.computeIfAbsent(new Version(copies.index(id), image), first -> new LinkedHashSet<>())
                            .add(copies.node(n));
                }
            }
        }
        copies.check();
        return nodes.entrySet().stream()
                .map(version -> new ServicePull(
                        scenario.services().get(version.getKey().service()).id(),
                        version.getKey().image(),
                        List.copyOf(version.getValue())))
                .toList();
    }

    /** kube-fledged deletes from the node whatever leaves a list, so a station lists all that its node keeps, once. */
    static List<StationPull> byStation(Scenario scenario, List<Stock> sets, ManifestOptions options) {
        List<BaseStation> stations = scenario.baseStations();
        Map<String, List<Integer>> onNode = new HashMap<>();
        for (int n = 0; n < sets.size(); n++) {
            onNode.computeIfAbsent(ImagesAndNodes.nodeName(stations.get(n)), first -> new ArrayList<>())
                    .add(n);
        }
        var copies = new ImagesAndNodes(scenario, options.target());
        Map<String, List<String>> kept = new HashMap<>();
        List<StationPull> pulls = new ArrayList<>();
        for (int n = 0; n < sets.size(); n++) {
            if (!stations.get(n).availableOrTrue()) {
                continue;
            }
            List<String> images = kept.computeIfAbsent(ImagesAndNodes.nodeName(stations.get(n)), node -> {
                List<Integer> sharing = requireNonNull(onNode.get(node));
                if (options.scope() == Scope.ADD
                        && sharing.stream().map(sets::get).noneMatch(Stock::changes)) {
                    return List.of();
                }
                return sharing.stream()
                        .flatMap(m -> sets.get(m).cached().stream()
                                .map(id -> copies.image(
                                        stations.get(m),
                                        id,
                                        sets.get(m).fetched().contains(id))))
                        .distinct()
                        .toList();
            });
            if (!images.isEmpty()) {
                pulls.add(new StationPull(stations.get(n).id(), copies.node(n), images));
            }
        }
        copies.check();
        return pulls;
    }
}
