package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an available station may cache at least one set. Sizes are never negative, so without
 * {@code feasibleSets} that holds exactly if its pins alone are feasible.
 */
final class FeasibilityCheck {

    private final BaseStation station;
    private final Catalogue catalogue;
    private final @Nullable Integer maxAdds;
    private final Set<String> cached;
    private final Set<String> forbidden;

    private FeasibilityCheck(BaseStation station, Catalogue catalogue, boolean addsAreKnown) {
        this.station = station;
        this.catalogue = catalogue;
        this.maxAdds = addsAreKnown ? station.maxAdds() : null;
        this.cached = new HashSet<>(station.cachedOrEmpty());
        this.forbidden = new HashSet<>(station.forbidden());
    }

    static void check(Subject subject, BaseStation station, Catalogue catalogue, boolean addsAreKnown) {
        if (!station.pinned().isEmpty() || station.feasibleSets() != null) {
            new FeasibilityCheck(station, catalogue, addsAreKnown).check(subject);
        }
    }

    private void check(Subject subject) {
        List<String> pins =
                station.pinned().stream().filter(id -> !catalogue.isRetired(id)).toList();
        String obstacle = obstacle(pins);
        List<List<String>> sets = station.feasibleSets();
        if (obstacle != null) {
            subject.refuse(
                    "pinned",
                    "it has no feasible set, since its pinned services (" + quote(pins) + ") " + obstacle
                            + ". Unpin a service, or relax that rule.");
        } else if (sets != null && sets.isEmpty()) {
            subject.refuse(
                    "feasibleSets", "feasibleSets is empty, so it has no feasible set. Give [[]] to cache nothing.");
        } else if (sets != null) {
            checkListed(subject, sets, pins);
        }
    }

    private void checkListed(Subject subject, List<List<String>> sets, List<String> pins) {
        Set<String> pinSet = new HashSet<>(pins);
        String first = null;
        for (List<String> set : sets) {
            boolean holdsPins = set.stream().filter(pinSet::contains).count() == pins.size();
            String obstacle = holdsPins ? obstacle(set) : "lack one of the pinned " + quote(pins);
            if (obstacle == null) {
                return;
            }
            first = first == null ? obstacle : first;
        }
        subject.refuse(
                "feasibleSets",
                "none of its feasibleSets meets its other rules. The services of the first ([" + quote(sets.get(0))
                        + "]) " + first + ". List a set that meets them, or relax that rule.");
    }

    /** Why these services cannot be cached together, or null if they can. */
    private @Nullable String obstacle(List<String> set) {
        for (String id : set) {
            if (forbidden.contains(id) || catalogue.isRetired(id)) {
                return "include " + quote(id) + ", which is " + (forbidden.contains(id) ? "forbidden" : "retired");
            }
        }
        List<Service> services =
                set.stream().map(catalogue.ids()::get).filter(Objects::nonNull).toList();
        List<Footprint.Excess> excess =
                new Footprint(station.capacityOrEmpty(), catalogue.layers()::get, services).excess();
        if (!excess.isEmpty()) {
            return "do not fit: they take " + number(excess.get(0).used()) + " of "
                    + quote(excess.get(0).resource()) + ", and its capacity is "
                    + number(excess.get(0).capacity());
        }
        long adds = set.stream().filter(id -> !cached.contains(id)).count();
        return maxAdds != null && adds > maxAdds
                ? "include " + adds + " not yet cached, and maxAdds is " + maxAdds
                : null;
    }
}
