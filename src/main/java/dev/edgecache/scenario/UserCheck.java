package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a user's demand, and that it reaches a station. */
final class UserCheck {
    private final Ids<Service> services;
    private final Ids<BaseStation> stations;
    private final PositionCheck positions;
    private final Set<String> unplaced;
    private final boolean noneIsPlaced;

    /** {@code unplaced} are the ids of the stations that surely have no position. */
    UserCheck(
            Ids<Service> services,
            Ids<BaseStation> stations,
            PositionCheck positions,
            Set<String> unplaced,
            boolean noneIsPlaced) {
        this.services = services;
        this.stations = stations;
        this.positions = positions;
        this.unplaced = unplaced;
        this.noneIsPlaced = noneIsPlaced;
    }

    void check(Subject subject, User user) {
        positions.check(subject, user.position());
        subject.finite("txPowerDbm", "txPowerDbm", user.txPowerDbm());
        if (user.home() != null && stations.lacks(user.home())) {
            stations.refuseReference(subject, "home", "home", user.home());
        }
        if (user.links() != null) {
            checkLinks(subject, user.links(), user.home());
        } else if (!subject.doubts("links")) {
            checkGeometry(subject, user);
        }
        user.demand().forEach((service, tasks) -> checkDemand(subject, service, tasks));
        user.taskProfiles().forEach((service, profile) -> checkProfile(subject, service, profile));
    }

    private void checkGeometry(Subject subject, User user) {
        if (user.position() == null) {
            if (user.home() == null && !subject.doubts("home")) {
                subject.refuse("position", "it can reach no station. Give it a position, links or a home.");
            }
        } else if (user.home() != null && unplaced.contains(user.home())) {
            subject.refuse(
                    "home",
                    "it has a position, but its home " + quote(user.home())
                            + " has none. Give the station a position, or replace the user's position by links.");
        } else if (noneIsPlaced) {
            subject.refuse(
                    "position",
                    "it can reach no station, since no station has a position. Give the stations positions, or"
                            + " replace the user's position by links or a home.");
        }
    }

    private void checkLinks(Subject subject, List<Link> links, @Nullable String home) {
        if (links.isEmpty()) {
            subject.refuse("links", "links is empty, so it can reach no station. Add a link, or leave links out.");
            return;
        }
        Set<String> linked = new HashSet<>();
        for (int i = 0; i < links.size() && !subject.faults().isFull(); i++) {
            String station = links.get(i).baseStation();
            if (stations.lacks(station)) {
                stations.refuseReference(subject, "links/" + i + "/baseStation", "a link", station);
            }
            if (!linked.add(station)) {
                subject.refuse("links/" + i + "/baseStation", "it has two links to " + quote(station) + ". Keep one.");
            }
            checkMeasurement(subject, i, links.get(i));
        }
        if (home != null && !linked.contains(home) && !subject.doubts("links")) {
            subject.refuse(
                    "home",
                    "its home " + quote(home) + " is not among its links. Add that link, or choose a linked home.");
        }
    }

    private static void checkMeasurement(Subject subject, int i, Link link) {
        Double gain = link.gainDb();
        Double rate = link.rateBps();
        if (link.latencyMs() != null && !Subject.isAmount(link.latencyMs())) {
            subject.refuse(
                    "links/" + i + "/latencyMs",
                    "latencyMs to " + quote(link.baseStation()) + " is " + number(link.latencyMs())
                            + ". Give a number of 0 or more.");
        }
        if (gain == null ? rate == null && link.latencyMs() == null : rate != null) {
            if (!subject.doubts("links/" + i)) {
                subject.refuse(
                        "links/" + i,
                        "the link to " + quote(link.baseStation()) + " has "
                                + (gain == null
                                        ? "neither gainDb nor rateBps nor latencyMs. Give one."
                                        : "both gainDb and rateBps. Give exactly one."));
            }
        } else if (rate != null && !(rate > 0 && Double.isFinite(rate))) {
            subject.positive("links/" + i + "/rateBps", "rateBps to " + quote(link.baseStation()), rate);
        } else if (gain != null && !Double.isFinite(gain)) {
            subject.finite("links/" + i + "/gainDb", "gainDb", gain);
        }
    }

    private void checkDemand(Subject subject, String service, Double tasks) {
        if (services.lacks(service)) {
            services.refuseReference(subject, "demand/" + Faults.token(service), "demand", service);
        } else if (!Subject.isAmount(tasks)) {
            subject.refuse(
                    "demand/" + Faults.token(service),
                    "demand for " + quote(service) + " is " + number(tasks) + ". Give 0 tasks or more.");
        }
    }

    private void checkProfile(Subject subject, String service, TaskProfile profile) {
        if (services.lacks(service)) {
            services.refuseReference(subject, "taskProfiles/" + Faults.token(service), "taskProfiles", service);
        }
        checkProfileField(subject, service, "inputBits", profile.inputBits());
        checkProfileField(subject, service, "workload", profile.workload());
        checkProfileField(subject, service, "benefit", profile.benefit());
    }

    private static void checkProfileField(Subject subject, String service, String field, @Nullable Double value) {
        if (value != null && !Subject.isAmount(value)) {
            subject.refuse(
                    "taskProfiles/" + Faults.token(service) + "/" + field,
                    field + " for " + quote(service) + " is " + number(value) + ". Give a number of 0 or more.");
        }
    }
}
