package dev.edgecache.planning;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import dev.edgecache.model.StationRules;
import dev.edgecache.model.Violation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Says why a plan adds, updates, keeps or evicts one service at one station. */
final class Reasons {
    private static final String BEYOND = " A stored network plans for the coming day, and any search can end early.";

    private final PlacedNetwork plan;
    private final int station;
    private final int service;
    private final StationRules rules;
    private final boolean cached;
    private final List<Violation> blockedBy;
    /** Of fetching the copy, given the station's other services. */
    private final double outlay;
    /** What the copy saves in a period, less its hold cost and apart from its fetch. */
    private final double gain;

    /** {@code costChange} and {@code blockedBy} are those of dropping the service if it is cached, and else of adding it. */
    Reasons(PlacedNetwork plan, int station, int service, double costChange, List<Violation> blockedBy) {
        this.plan = plan;
        this.station = station;
        this.service = service;
        this.blockedBy = blockedBy;
        rules = plan.network().rules(station);
        cached = plan.placement().has(station, service);
        outlay = Math.abs(plan.toggles().outlayChange(station, service));
        double sum = share() + (cached ? costChange : -costChange);
        gain = Math.abs(sum) <= 1e-12 * share() ? 0 : sum;
    }

    private double share() {
        return outlay / plan.network().scenario().horizonOrOne();
    }

    Explanation.@Nullable Change change() {
        if (!rules.cachesToday(service)) {
            return cached ? Explanation.Change.ADD : null;
        }
        return !cached ? Explanation.Change.EVICT : rules.needsFetch(service) ? Explanation.Change.UPDATE : null;
    }

    @Nullable
    Double paybackPeriods() {
        return outlay > 0 && gain > 0 && Double.isFinite(outlay / gain) ? outlay / gain : null;
    }

    @Nullable
    String inWords() {
        if (!cached) {
            return rules.cachesToday(service) ? "Evicted " + whyNot() : null;
        }
        Double payback = paybackPeriods();
        boolean outdated = rules.station()
                .outdatedOrEmpty()
                .containsKey(plan.network().services().id(service));
        return (!rules.cachesToday(service) ? "Added " : rules.needsFetch(service) ? "Updated, and kept " : "Kept ")
                + why()
                + (payback == null
                        ? ""
                        : " Its fetch costs " + about(outlay) + ", and pays back in " + about(payback) + " periods.")
                + (outdated && change() == null && rules.available()
                        ? " The old version serves until maxFetchOutlay and maxAdds have room for its update."
                        : "");
    }

    private String why() {
        if (!rules.available()) {
            return "because the station is not available.";
        } else if (rules.isPinned(service)) {
            return "because it is pinned.";
        }
        Optional<String> purpose = plan.toggles().purpose(station, service);
        if (purpose.isPresent()) {
            return purpose.get() + (gain > 0 ? ". It also saves " + about(gain) + " a period." : ".");
        } else if (gain > 0) {
            return "because it saves " + about(gain) + " a period.";
        } else if (!blockedBy.isEmpty()) {
            return "because a rule needs it: " + blockedBy.get(0).message();
        }
        return gain == 0 && outlay == 0 && rules.cachesToday(service)
                ? "because it costs nothing to keep."
                : "although it saves nothing at this period's demand." + BEYOND;
    }

    private String whyNot() {
        if (plan.network().scenario().services().get(service).retired()) {
            return "because it is retired.";
        } else if (rules.isBarred(service)) {
            return "because it is forbidden there.";
        }
        String worth =
                gain > 0 ? "Keeping it would save " + about(gain) + " a period" : "Keeping it would save nothing";
        if (!blockedBy.isEmpty()) {
            int[] added = Arrays.stream(plan.placement().services(station))
                    .filter(k -> !rules.cachesToday(k))
                    .toArray();
            boolean madeRoom = added.length > 0 && blockedBy.get(0).rule().equals("capacity");
            return (madeRoom
                            ? "to make room for "
                                    + quote(plan.network().services().ids(added))
                            : "because of " + blockedBy.get(0).rule())
                    + ". " + worth + ", and break a rule: " + blockedBy.get(0).message();
        } else if (gain < 0) {
            return "because keeping it would cost " + about(-gain) + " a period more than it saves.";
        } else if (outlay > 0 && gain <= share()) {
            return "because its new version costs " + about(outlay) + " to fetch. " + worth + ".";
        }
        return gain == 0
                ? "because it saves nothing."
                : "although keeping it would save " + about(gain) + " at this period's demand." + BEYOND;
    }

    private static String about(double value) {
        return number(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue());
    }
}
