package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.support.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that a user's owner has a station that can be its home. */
final class SubscriberCheck {
    private final Map<String, String> ownerOfStation = new HashMap<>();
    private final Set<String> owners = new HashSet<>();
    private final Set<String> withPlacedStation = new HashSet<>();

    SubscriberCheck(List<BaseStation> stations) {
        for (BaseStation station : stations) {
            ownerOfStation.put(station.id(), station.ownerOrId());
            owners.add(station.ownerOrId());
            if (station.position() != null) {
                withPlacedStation.add(station.ownerOrId());
            }
        }
    }

    void check(Subject subject, User user) {
        String owner = user.owner();
        if (owner == null
                || subject.doubts("owner", "home", "links")
                || subject.faults().isInDoubt("/scenario/baseStations")) {
            return;
        }
        String its = "its owner " + quote(owner);
        if (!owners.contains(owner)) {
            subject.refuse(
                    "owner",
                    its + " owns no station." + Wording.suggestion(owner, owners)
                            + " Name a station's owner, or leave owner out.");
        } else if (user.home() != null) {
            String other = ownerOfStation.getOrDefault(user.home(), owner);
            if (!other.equals(owner)) {
                subject.refuse(
                        "home",
                        "its home " + quote(user.home()) + " belongs to " + quote(other) + ", not to " + its
                                + ". Choose one of that owner's stations, or leave home out.");
            }
        } else if (user.links() != null) {
            if (!user.links().isEmpty()
                    && user.links().stream().noneMatch(link -> owner.equals(ownerOfStation.get(link.baseStation())))) {
                subject.refuse(
                        "links", "none of its links leads to a station of " + its + ". Add one, to be its home.");
            }
        } else if (user.position() != null && !withPlacedStation.contains(owner)) {
            subject.refuse(
                    "owner",
                    "no station of " + its
                            + " has a position, so none can be its home. Give them positions, or give the user links.");
        }
    }
}
