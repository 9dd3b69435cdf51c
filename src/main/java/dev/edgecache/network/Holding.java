package dev.edgecache.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A station's feasible set while single services go in and out. Each is judged without summing the set again. */
public final class Holding {
    private final StationRules rules;
    private final Placement placement;
    private final int station;
    private final double[] used;
    private int adds;

    public Holding(Network network, Placement placement, int station) {
        this.rules = network.rules(station);
        this.placement = placement;
        this.station = station;
        int[] set = placement.services(station);
        used = rules.resources().stream()
                .mapToDouble(resource -> rules.used(set, resource))
                .toArray();
        adds = (int) Arrays.stream(set).filter(k -> !rules.cachesToday(k)).count();
    }

    /** Whether the set stays feasible if the service is dropped from it, or added to it. */
    public boolean mayToggle(int service) {
        if (!rules.available() || rules.listsSets()) {
            return rules.allows(placement.toggled(station, service));
        }
        if (placement.has(station, service)) {
            return !rules.isPinned(service);
        }
        return !rules.isBarred(service)
                && (rules.cachesToday(service) || adds < rules.maxAdds())
                && IntStream.range(0, used.length)
                        .allMatch(r -> used[r] + size(service, r)
                                <= rules.limit(rules.resources().get(r)));
    }

    /** Changes the placement too. */
    public void toggle(int service) {
        int sign = placement.has(station, service) ? -1 : 1;
        Arrays.setAll(used, r -> used[r] + sign * size(service, r));
        adds += rules.cachesToday(service) ? 0 : sign;
        placement.toggle(station, service);
    }

    private double size(int service, int resource) {
        return rules.used(new int[] {service}, rules.resources().get(resource));
    }
}
