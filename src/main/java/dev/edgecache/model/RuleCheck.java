package dev.edgecache.model;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Footprint;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Whether a set of services meets a station's rules, and whether it would with one service more or less. The second
 * question is answered without going through the set again, and a breach is worded only when someone asks.
 */
final class RuleCheck {
    private static final int MOST_WORDED = 100;

    record Breach(String rule, Supplier<String> what) {}

    private final StationRules rules;
    private final Footprint footprint;
    private int[] set;
    private int adds;

    RuleCheck(StationRules rules, int[] set) {
        this.rules = rules;
        this.set = set;
        footprint = rules.footprint(set);
        adds = (int) Arrays.stream(set).filter(rules::needsFetch).count();
    }

    static List<Violation> word(BaseStation station, List<Breach> breaches) {
        return breaches.stream()
                .limit(MOST_WORDED)
                .map(breach -> new Violation(
                        station.id(), breach.rule, "Station " + quote(station.id()) + " " + breach.what.get() + "."))
                .toList();
    }

    List<Breach> breaches() {
        return rules.available()
                ? breachesInService()
                : Arrays.equals(set, rules.today()) ? List.of() : List.of(maintenance());
    }

    /** As if the station were available. */
    List<Breach> breachesInService() {
        IntStream lacking = Arrays.stream(rules.pinned()).filter(k -> !holds(k));
        return breaches(footprint.excess(), lacking, Arrays.stream(set), adds, () -> set);
    }

    /** Of a set that is feasible now, if the service were dropped from it or added to it. */
    List<Breach> breachesAfterToggle(int service) {
        if (!rules.available()) {
            return List.of(maintenance());
        }
        int sign = holds(service) ? -1 : 1;
        return breaches(
                footprint.excessAfter(rules.service(service), sign),
                sign < 0 && rules.isPinned(service) ? IntStream.of(service) : IntStream.empty(),
                sign > 0 ? IntStream.of(service) : IntStream.empty(),
                adds + (rules.needsFetch(service) ? sign : 0),
                () -> Placement.toggled(set, service));
    }

    void toggle(int service) {
        int sign = holds(service) ? -1 : 1;
        footprint.change(rules.service(service), sign);
        adds += rules.needsFetch(service) ? sign : 0;
        set = Placement.toggled(set, service);
    }

    private List<Breach> breaches(
            List<Footprint.Excess> excess, IntStream lackingPins, IntStream held, int added, Supplier<int[]> whole) {
        List<Breach> found = new ArrayList<>();
        excess.forEach(over -> found.add(new Breach(
                "capacity",
                () -> "would use " + Wording.rounded(over.used()) + " of " + over.resource() + ", but has "
                        + Wording.number(over.capacity()))));
        lackingPins.forEach(k -> found.add(new Breach("pinned", () -> "must cache " + name(k))));
        held.filter(rules::isBarred).forEach(k -> found.add(bar(k)));
        if (added > rules.maxAdds()) {
            found.add(new Breach("maxAdds", () -> "would add " + added + " services, but may add " + rules.maxAdds()));
        }
        if (!rules.lists(whole)) {
            found.add(new Breach(
                    "feasibleSets", () -> "does not list " + names(whole.get()) + " among its feasible sets"));
        }
        return found;
    }

    private Breach bar(int k) {
        if (rules.service(k).retired()) {
            return new Breach("retired", () -> "must not cache " + name(k) + ", which is retired");
        }
        return rules.forbids(k)
                ? new Breach("forbidden", () -> "must not cache " + name(k))
                : new Breach(
                        "outdated",
                        () -> "cannot add " + name(k) + " before a deferred update has brought a layer that it needs");
    }

    private Breach maintenance() {
        return new Breach("available", () -> "is in maintenance, so it must keep " + names(rules.today()));
    }

    private boolean holds(int service) {
        return Arrays.binarySearch(set, service) >= 0;
    }

    private String name(int service) {
        return quote(rules.service(service).id());
    }

    private String names(int[] services) {
        return "["
                + Wording.quote(
                        Arrays.stream(services).mapToObj(k -> rules.service(k).id()), services.length) + "]";
    }
}
