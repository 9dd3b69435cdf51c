package dev.edgecache.service.manifests;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.planning.StationPlan;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which images go to which nodes. A station that is not available or has nothing to pull is left out, and so needs no valid node name. */
final class Rollout {
    /** One service's image, and the nodes that pull it. Never empty: an empty selector means every node. */
    record ServicePull(String service, String image, List<String> nodes) {}

    /** One station's node, and the services that it pulls. */
    record StationPull(String station, String node, List<String> services) {}

    private final Map<String, String> imageOfService = new LinkedHashMap<>();
    private final List<StationPull> stations = new ArrayList<>();

    /** @throws InvalidRequestException if an image or a node name that is needed cannot be used */
    Rollout(Scenario scenario, List<StationPlan> plan, ManifestOptions options) {
        List<List<String>> pulls = pulls(scenario.baseStations(), plan, options);
        Set<String> pulled = new HashSet<>();
        pulls.forEach(pulled::addAll);
        Faults faults = new Faults();
        for (int k = 0; k < scenario.services().size(); k++) {
            Service service = scenario.services().get(k);
            if (pulled.contains(service.id())) {
                imageOfService.put(service.id(), image(service, k, faults));
            }
        }
        for (int n = 0; n < plan.size(); n++) {
            List<String> services = pulls.get(n);
            if (!services.isEmpty()) {
                BaseStation station = scenario.baseStations().get(n);
                stations.add(new StationPull(station.id(), node(station, n, options.target(), faults), services));
            }
        }
        faults.throwIfAny();
    }

    Stream<StationPull> byStation() {
        return stations.stream();
    }

    /** In catalogue order. Stations may share a node, which OpenKruise refuses to see twice. */
    Stream<ServicePull> byService() {
        Map<String, List<String>> nodes = new HashMap<>();
        for (StationPull station : stations) {
            station.services()
                    .forEach(id -> nodes.computeIfAbsent(id, first -> new ArrayList<>())
                            .add(station.node()));
        }
        return imageOfService.entrySet().stream()
                .map(service -> new ServicePull(
                        service.getKey(),
                        service.getValue(),
                        requireNonNull(nodes.get(service.getKey())).stream()
                                .distinct()
                                .toList()));
    }

    /** Services may share an image, which kube-fledged refuses to see twice. */
    List<String> images(StationPull station) {
        return station.services().stream()
                .map(id -> requireNonNull(imageOfService.get(id)))
                .distinct()
                .toList();
    }

    /** For each station, the services to list. */
    private static List<List<String>> pulls(
            List<BaseStation> stations, List<StationPlan> plan, ManifestOptions options) {
        boolean all = options.scope() == Scope.CACHED;
        List<List<String>> listed = options.target() == Target.KUBE_FLEDGED
                ? wholeNodes(stations, plan, all)
                : plan.stream()
                        .map(all ? StationPlan::cached : StationPlan::add)
                        .toList();
        return IntStream.range(0, plan.size())
                .mapToObj(n -> stations.get(n).availableOrTrue() ? listed.get(n) : List.<String>of())
                .toList();
    }

    /** kube-fledged deletes from the node whatever leaves a list, so a station lists all that its node keeps. */
    private static List<List<String>> wholeNodes(List<BaseStation> stations, List<StationPlan> plan, boolean all) {
        Map<String, List<StationPlan>> onNode = new HashMap<>();
        for (int n = 0; n < plan.size(); n++) {
            onNode.computeIfAbsent(nodeName(stations.get(n)), first -> new ArrayList<>())
                    .add(plan.get(n));
        }
        Map<String, List<String>> kept = new HashMap<>();
        onNode.forEach((node, sharing) -> {
            if (all
                    || sharing.stream()
                            .anyMatch(station ->
                                    !station.add().isEmpty() || !station.evict().isEmpty())) {
                kept.put(
                        node,
                        sharing.stream()
                                .flatMap(station -> station.cached().stream())
                                .distinct()
                                .toList());
            }
        });
        return stations.stream()
                .map(station -> kept.getOrDefault(nodeName(station), List.of()))
                .toList();
    }

    private static String nodeName(BaseStation station) {
        return requireNonNullElse(station.nodeName(), station.id());
    }

    private static String image(Service service, int index, Faults faults) {
        String image = requireNonNullElse(service.image(), "");
        if (!Names.isImage(image)) {
            String fault = image.isEmpty()
                    ? " has no image"
                    : " has the image " + quote(image) + ", which is no image reference";
            faults.add(
                    "/scenario/services/" + index + "/image",
                    "Service " + quote(service.id()) + fault
                            + ". Give it one such as registry.example.com/team/app:1.2, and post the request again.");
        }
        return image;
    }

    private static String node(BaseStation station, int index, Target target, Faults faults) {
        String node = nodeName(station);
        // kube-fledged selects by the hostname label, whose values are shorter than names.
        int longest = target == Target.KUBE_FLEDGED ? Names.LONGEST_LABEL : Names.LONGEST_SUBDOMAIN;
        if (node.length() > longest || !Names.isSubdomain(node)) {
            String fault = station.nodeName() == null
                    ? " has no nodeName, and its id cannot name a node"
                    : " has the nodeName " + quote(node) + ", which cannot name a node";
            faults.add(
                    "/scenario/baseStations/" + index + "/nodeName",
                    "Station " + quote(station.id()) + fault + " for " + target + ". Give it a nodeName of up to "
                            + longest
                            + " lower-case letters, digits, and inner hyphens and dots, and post the request again.");
        }
        return node;
    }
}
