package dev.edgecache.service.networks.observed;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.ServiceVersion;
import dev.edgecache.service.networks.state.Copy;
import dev.edgecache.service.networks.state.NetworkState;
import dev.edgecache.service.networks.state.Outage;
import dev.edgecache.service.web.RefusalException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;

/** What a list of nodes and pods says about a network's stations and copies. Of what it leaves out it says nothing. */
final class ClusterFindings {
    private final Map<String, String> down = new HashMap<>();
    private final Set<String> well = new HashSet<>();

    /** The stations whose pods the list shows. */
    private final Set<String> covered = new HashSet<>();

    /** For each copy that has pods, whether one is ready. An old and a new one overlap during an update. */
    private final Map<Copy, Boolean> ready = new HashMap<>();

    /** The services that the list shows running under our annotation, so that a copy without a pod is really absent. */
    private final Set<String> deployed = new HashSet<>();

    /** The scenario has the current placement. */
    ClusterFindings(String network, Scenario scenario, ClusterList cluster) {
        Map<String, List<BaseStation>> byNode = scenario.baseStations().stream()
                .collect(Collectors.groupingBy(station -> requireNonNullElse(station.nodeName(), station.id())));
        for (ClusterList.Node node : cluster.nodes()) {
            for (BaseStation station : byNode.getOrDefault(node.name(), List.of())) {
                if (node.fault() == null) {
                    well.add(station.id());
                } else {
                    down.put(station.id(), node.fault());
                }
            }
        }
        if (!cluster.nodes().isEmpty() && seen() == 0) {
            throw new RefusalException(
                    HttpStatus.UNPROCESSABLE_CONTENT,
                    "/items",
                    "None of the nodes ("
                            + quote(cluster.nodes().stream()
                                    .map(ClusterList.Node::name)
                                    .toList())
                            + ") is a station of this network. Check the cluster, and give each station its nodeName.");
        }
        scenario.baseStations().stream()
                .map(BaseStation::id)
                .filter(id -> cluster.coversPods()
                        && (cluster.nodes().isEmpty() || well.contains(id) || down.containsKey(id)))
                .forEach(covered::add);

        Map<String, String> images = new HashMap<>();
        scenario.services().forEach(service -> images.put(service.id(), service.image()));
        for (ClusterList.Pod pod : cluster.pods()) {
            if (pod.network() == null || pod.network().equals(network)) {
                byNode.getOrDefault(pod.node(), List.of()).forEach(station -> add(pod, station, images));
            }
        }
    }

    private void add(ClusterList.Pod pod, BaseStation station, Map<String, String> images) {
        for (String service : station.cachedOrEmpty()) {
            ServiceVersion old = station.outdatedOrEmpty().get(service);
            if (pod.service() == null
                    ? Stream.of(images.get(service), old == null ? null : old.image())
                            .anyMatch(image -> image != null && pod.images().contains(image))
                    : pod.service().equals(service)) {
                ready.merge(new Copy(station.id(), service), pod.ready(), Boolean::logicalOr);
                covered.add(station.id());
                if (pod.ready() && pod.service() != null) {
                    deployed.add(service);
                }
            }
        }
    }

    /** The number of stations whose node is in the list. */
    int seen() {
        return well.size() + down.size();
    }

    NetworkState applyTo(NetworkState state, Instant now) {
        Set<Copy> earlier = Set.copyOf(state.status().notReady());
        List<Copy> notReady = new ArrayList<>();
        state.placement()
                .cached()
                .forEach((station, services) -> services.stream()
                        .map(service -> new Copy(station, service))
                        .filter(copy -> covered.contains(station)
                                ? !ready.getOrDefault(copy, !deployed.contains(copy.service()))
                                : earlier.contains(copy))
                        .forEach(notReady::add));
        return new NetworkState(
                state.placement(),
                state.status().with(Outage.Source.OBSERVED, down, well, now).withNotReady(notReady));
    }
}
