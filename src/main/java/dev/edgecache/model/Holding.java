package dev.edgecache.model;

import dev.edgecache.scenario.BaseStation;
import java.util.List;

/** A station's feasible set in a placement, while single services go in and out. */
public final class Holding {
    private final BaseStation baseStation;
    private final Placement placement;
    private final int station;
    private final RuleCheck check;

    public Holding(Network network, Placement placement, int station) {
        this.baseStation = network.rules(station).station();
        this.placement = placement;
        this.station = station;
        check = new RuleCheck(network.rules(station), placement.services(station));
    }

    /** Whether the set stays feasible if the service is dropped from it, or added to it. */
    public boolean mayToggle(int service) {
        return check.breachesAfterToggle(service).isEmpty();
    }

    /** Why it would not. */
    public List<Violation> violationsAfterToggle(int service) {
        return RuleCheck.word(baseStation, check.breachesAfterToggle(service));
    }

    /** Changes the placement too. */
    public void toggle(int service) {
        check.toggle(service);
        placement.toggle(station, service);
    }
}
