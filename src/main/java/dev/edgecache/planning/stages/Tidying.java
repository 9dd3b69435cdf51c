package dev.edgecache.planning.stages;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Holding;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.StationRules;
import dev.edgecache.model.routing.Toggles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Undoes needless changes to what is cached today: it drops a new service, or brings back an evicted one, wherever the
 * rules allow that and it costs nothing.
 */
public final class Tidying {
    // A change in cost is none if it is lost in the rounding of its own terms, or in that of a whole plan's cost.
    private static final double OF_ITS_TERMS = 1e-12;
    private static final double OF_A_PLAN = 1e-15;
    private static final double CLEARLY_SOMETHING = 1e-9;

    private final Network network;
    private final Placement placement;
    private final Grouping grouping;
    private final boolean keepUtilities;
    private final double planCost;

    /** Under limits on load it routes all demands, so it is made only if it is needed. */
    private @Nullable Toggles toggles;

    /**
     * @param keepUtilities whether only changes count that alter no owner's utility
     * @param planCost about what the placement costs
     */
    public Tidying(Network network, Placement placement, Grouping grouping, boolean keepUtilities, double planCost) {
        this.network = network;
        this.placement = placement;
        this.grouping = grouping;
        this.keepUtilities = keepUtilities;
        this.planCost = planCost;
    }

    /**
     * Every change takes the placement a step nearer to today's, so this ends.
     *
     * @param tidy the stations and services at which the search has seen to that already
     * @return whether anything has changed
     */
    public boolean run(BiPredicate<Integer, Integer> tidy) {
        int passes = 0;
        for (boolean changed = true; changed; passes++) {
            changed = false;
            for (int n = 0; n < network.stations().count(); n++) {
                changed |= visit(n, tidy);
            }
        }
        return passes > 1;
    }

    private boolean visit(int n, BiPredicate<Integer, Integer> tidy) {
        int[] changes = changes(n).filter(k -> !tidy.test(n, k)).toArray();
        if (changes.length == 0) {
            return false;
        }
        var holding = new Holding(network, placement, n);
        boolean changed = false;
        for (int k : changes) {
            if (holding.mayToggle(k) && toggles().fleetViolations(n, k).isEmpty() && isFree(n, k)) {
                toggles().toggle(n, k);
                holding.toggle(k);
                changed = true;
            }
        }
        return changed;
    }

    private Toggles toggles() {
        if (toggles == null) {
            toggles = new Toggles(
                    network, placement, grouping, (n, k) -> network.rules(n).cachesToday(k));
        }
        return toggles;
    }

    private IntStream changes(int n) {
        StationRules rules = network.rules(n);
        return IntStream.concat(
                Arrays.stream(placement.services(n)).filter(k -> !rules.cachesToday(k)),
                Arrays.stream(rules.today()).filter(k -> !placement.has(n, k)));
    }

    private boolean isFree(int n, int k) {
        Map<Integer, Double> byBearer = new HashMap<>();
        double[] terms = {0};
        toggles().effects(n, k, CLEARLY_SOMETHING * planCost, (station, change) -> {
            if (change == 0) {
                return;
            }
            byBearer.merge(
                    !keepUtilities || station == Toggles.SOME_STATIONS ? -1 : network.ownerOf(station),
                    change,
                    Double::sum);
            terms[0] += Math.abs(change);
        });
        double tolerance = OF_ITS_TERMS * terms[0] + OF_A_PLAN * planCost;
        return byBearer.values().stream().allMatch(change -> (keepUtilities ? Math.abs(change) : change) <= tolerance);
    }
}
