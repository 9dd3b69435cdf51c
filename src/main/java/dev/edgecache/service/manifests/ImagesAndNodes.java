package dev.edgecache.service.manifests;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.ServiceVersion;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Says which image a copy runs, and on which node. Only what is asked for must be valid, and {@link #check} refuses all
 * that was not: to leave a copy out would stop it.
 */
public final class ImagesAndNodes {
    private final Scenario scenario;
    private final @Nullable Target target;
    private final Map<String, Integer> indexOfService = new HashMap<>();
    private final SortedMap<Integer, String> badImages = new TreeMap<>();
    private final SortedMap<Integer, String> badNodes = new TreeMap<>();

    public ImagesAndNodes(Scenario scenario) {
        this(scenario, null);
    }

    /** @param target a controller whose own limits hold too */
    ImagesAndNodes(Scenario scenario, @Nullable Target target) {
        this.scenario = scenario;
        this.target = target;
        scenario.services().forEach(service -> indexOfService.put(service.id(), indexOfService.size()));
    }

    static String nodeName(BaseStation station) {
        return requireNonNullElse(station.nodeName(), station.id());
    }

    int index(String service) {
        return requireNonNull(indexOfService.get(service));
    }

    /** An outdated copy keeps its old image unless it is being fetched. */
    public String image(BaseStation station, String serviceId, boolean fetched) {
        Service service = scenario.services().get(index(serviceId));
        Map<String, ServiceVersion> outdated = requireNonNullElse(station.outdated(), Map.of());
        ServiceVersion old = fetched ? null : outdated.get(serviceId);
        String image = old != null && old.image() != null ? old.image() : requireNonNullElse(service.image(), "");
        String fault = null;
        if (!Names.isImage(image)) {
            fault = (image.isEmpty() ? "no image" : "the image " + quote(image) + ", which is no image reference")
                    + ". Give it one such as registry.example.com/team/app:1.2";
        } else if (target == Target.OPENKRUISE && image.contains("@")) {
            // Its daemon joins a digest to the name as if it were a tag: openkruise/kruise#2534.
            fault = "the image " + quote(image) + ", but OpenKruise cannot pull by digest. Give it a tag alone";
        }
        if (fault != null) {
            badImages.put(index(serviceId), "Service " + quote(serviceId) + " has " + fault + ", and plan again.");
        }
        return image;
    }

    public String node(int index) {
        BaseStation station = scenario.baseStations().get(index);
        String node = nodeName(station);
        // kube-fledged selects by the hostname label, whose values are shorter than names.
        int longest = target == Target.KUBE_FLEDGED ? Names.LONGEST_LABEL : Names.LONGEST_SUBDOMAIN;
        if (node.length() > longest || !Names.isSubdomain(node)) {
            String fault = station.nodeName() == null
                    ? " has no nodeName, and its id"
                    : " has the nodeName " + quote(node) + ", which";
            badNodes.put(
                    index,
                    "Station " + quote(station.id()) + fault + " cannot name a node. Give it a nodeName of up to "
                            + longest + " lower-case letters, digits, and inner hyphens and dots, and plan again.");
        }
        return node;
    }

    public void check() {
        Faults faults = new Faults();
        badImages.forEach((k, message) -> faults.add("/scenario/services/" + k + "/image", message));
        badNodes.forEach((n, message) -> faults.add("/scenario/baseStations/" + n + "/nodeName", message));
        faults.throwIfAny();
    }
}
