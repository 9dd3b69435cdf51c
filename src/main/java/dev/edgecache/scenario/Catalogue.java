package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import dev.edgecache.support.Wording;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the services and their layers, and then answers for them while stations and users are checked. */
final class Catalogue {
    private final Ids<Service> ids;
    private final Ids<Layer> layers;
    private final Set<String> resources = new LinkedHashSet<>();
    private boolean sizesInDoubt;

    Catalogue(Scenario scenario, Faults faults) {
        List<Service> services = scenario.services();
        layers = new Ids<>("layer", "layers", scenario.layersOrEmpty().size(), faults);
        ids = new Ids<>("service", "services", services.size(), faults);
        sizesInDoubt = faults.isUnread("/scenario/services") || faults.isUnread("/scenario/layers");
        for (int i = 0; i < scenario.layersOrEmpty().size() && !faults.isFull(); i++) {
            Layer layer = scenario.layersOrEmpty().get(i);
            var subject = new Subject(faults, "/scenario/layers", i, "Layer", layer.id());
            layers.declare(subject, layer);
            checkSize(subject, layer.size());
            subject.amount("fetchCost", layer.fetchCost());
        }
        for (int k = 0; k < services.size() && !faults.isFull(); k++) {
            Service service = services.get(k);
            check(new Subject(faults, "/scenario/services", k, "Service", service.id()), service);
        }
    }

    Ids<Service> ids() {
        return ids;
    }

    Ids<Layer> layers() {
        return layers;
    }

    boolean isRetired(String id) {
        Service service = ids.get(id);
        return service != null && service.retired();
    }

    /** Refuses a limit that would limit nothing. */
    void checkLimited(Subject station, String resource) {
        if (sizesInDoubt
                || resource.equals(Service.SLOTS)
                || resources.contains(resource)
                || station.faults().isFull()) {
            return;
        }
        Set<String> known = new LinkedHashSet<>(resources);
        known.add(Service.SLOTS);
        station.refuse(
                "capacity/" + Faults.token(resource),
                "capacity limits " + quote(resource) + ", but no service has a size for that. The nearest resource is "
                        + quote(Wording.nearest(resource, known).orElse(Service.SLOTS))
                        + ". Correct the name, give the services that size, or drop the limit. capacity limits what is"
                        + " cached, not throughput. To limit what a station runs, as its cores do, give it a maxWorkload.");
    }

    private void check(Subject subject, Service service) {
        ids.declare(subject, service);
        checkSize(subject, service.size());
        subject.amount("inputBits", service.inputBits());
        subject.amount("workload", service.workload());
        subject.amount("benefit", service.benefit());
        subject.amount("fetchCost", service.fetchCostOrZero());
        subject.amount("latencyCost", service.latencyCost());
        subject.amount("maxLatencyMs", service.maxLatencyMs());
        subject.amount("lateCost", service.lateCost());
        subject.amount("holdCost", service.holdCost());
        subject.printable("image", "image", service.image());
        layers.checkSet(subject, "layers", "layers", service.layersOrEmpty());
    }

    private void checkSize(Subject subject, Map<String, Double> size) {
        sizesInDoubt |= subject.doubts("size");
        size.forEach((resource, amount) -> {
            resources.add(resource);
            if (!Subject.isName(resource) || !Subject.isAmount(amount)) {
                String path = "size/" + Faults.token(resource);
                subject.name(path, "the resource", resource);
                subject.refuse(
                        path, "size of " + quote(resource) + " is " + number(amount) + ". Give a number of 0 or more.");
            }
        });
    }
}
