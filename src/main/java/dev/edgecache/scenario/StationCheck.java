package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import java.util.List;

/** Checks a station's fields and references. */
final class StationCheck {
    private final Catalogue catalogue;
    private final PositionCheck positions;
    private final boolean carriesOver;

    /** With {@code carriesOver}, a station without {@code cached} is yet to take a previous plan's set. */
    StationCheck(Catalogue catalogue, PositionCheck positions, boolean carriesOver) {
        this.catalogue = catalogue;
        this.positions = positions;
        this.carriesOver = carriesOver;
    }

    void check(Subject subject, BaseStation station) {
        subject.amount("unitCost", station.unitCost());
        subject.amount("fetchCostFactor", station.fetchCostFactor());
        subject.amount("rangeM", station.rangeM());
        subject.amount("maxWorkload", station.maxWorkload());
        Double headroom = station.headroom();
        if (headroom != null && !(headroom >= 0 && headroom <= 1)) {
            subject.refuse(
                    "headroom",
                    "headroom is " + headroom + ". It is a share of maxWorkload: give a number from 0 to 1.");
        }
        if (station.owner() != null) {
            subject.name("owner", "owner", station.owner());
        }
        if (station.zone() != null) {
            subject.name("zone", "zone", station.zone());
        }
        station.outdatedOrEmpty()
                .forEach((id, version) ->
                        subject.printable("outdated/" + Faults.token(id) + "/image", "image", version.image()));
        subject.printable("nodeName", "nodeName", station.nodeName());
        positions.check(subject, station.position());

        int before = subject.faults().count();
        checkCapacity(subject, station);
        checkSets(subject, station);
        boolean rulesAreSound = subject.faults().count() == before
                && !subject.doubts("capacity", "feasibleSets", "cached", "pinned", "forbidden", "maxAdds", "available");
        if (rulesAreSound && station.availableOrTrue()) {
            boolean addsAreKnown = !carriesOver || station.cached() != null;
            FeasibilityCheck.check(subject, station, catalogue, addsAreKnown);
        }
    }

    private void checkCapacity(Subject subject, BaseStation station) {
        if (station.capacity() == null && station.feasibleSets() == null && !subject.doubts("feasibleSets")) {
            subject.refuse(
                    "capacity",
                    "it has neither capacity nor feasibleSets. Say what it may cache, such as a capacity of"
                            + " {\"slots\": 2}, or {} for no limit.");
        }
        station.capacityOrEmpty().forEach((resource, limit) -> {
            if (!Subject.isAmount(limit)) {
                subject.refuse(
                        "capacity/" + Faults.token(resource),
                        "capacity of " + quote(resource) + " is " + number(limit)
                                + ". Give a number of 0 or more, or leave the resource out for no limit.");
            }
            catalogue.checkLimited(subject, resource);
        });
        if (station.maxAdds() != null && station.maxAdds() < 0) {
            subject.refuse(
                    "maxAdds", "maxAdds is " + station.maxAdds() + ". Give 0 or more, or leave it out for no limit.");
        }
    }

    private void checkSets(Subject subject, BaseStation station) {
        List<String> cached = station.cachedOrEmpty();
        for (int i = 0; i < cached.size() && !subject.faults().isFull(); i++) {
            if (!Subject.isName(cached.get(i))) {
                subject.name("cached/" + i, "an id in cached", cached.get(i));
            }
        }
        Ids.checkDistinct(subject, "cached", "cached", cached);
        catalogue.ids().checkSet(subject, "pinned", "pinned", station.pinned());
        catalogue.ids().checkSet(subject, "forbidden", "forbidden", station.forbidden());
        List<List<String>> sets = station.feasibleSets();
        for (int i = 0; sets != null && i < sets.size(); i++) {
            catalogue.ids().checkSet(subject, "feasibleSets/" + i, "a feasible set", sets.get(i));
        }
    }
}
