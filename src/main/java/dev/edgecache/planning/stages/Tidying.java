package dev.edgecache.planning.stages;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Holding;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.StationRules;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.routing.Toggles;
import dev.edgecache.solver.problem.ToggleCosts;
import dev.edgecache.support.Buckets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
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
    private final Toggles toggles;
    private final boolean keepUtilities;
    private final double planCost;

    /**
     * @param keepUtilities whether only changes count that alter no owner's utility
     * @param planCost about what the placement costs
     */
    public Tidying(Network network, Placement placement, Grouping grouping, boolean keepUtilities, double planCost) {
        this.network = network;
        this.placement = placement;
        this.toggles = new Toggles(
                network, placement, grouping, (n, k) -> network.rules(n).cachesToday(k));
        this.keepUtilities = keepUtilities;
        this.planCost = planCost;
    }

    /**
     * Every change takes the placement a step nearer to today's, so this ends.
     *
     * @param atStart spares pricing the many changes that clearly cost something. It is null where load, layers or the fleet's rules tie services together.
     * @return whether anything has changed
     */
    public boolean run(@Nullable ToggleCosts atStart) {
        // By service, the stations at which a change nearby has outdated what was known at the start.
        Map<Integer, BitSet> outdated = new HashMap<>();
        var due = new BitSet();
        due.set(0, network.stations().count());
        while (!due.isEmpty()) {
            int[] stations = due.stream().toArray();
            due.clear();
            Map<Integer, BitSet> usersSeen = new HashMap<>();
            for (int n : stations) {
                var holding = new Holding(network, placement, n);
                for (int k : changes(n)) {
                    boolean suspect = atStart == null
                            || (outdated.containsKey(k) && outdated.get(k).get(n))
                            || atStart.of(n, k) <= CLEARLY_SOMETHING * planCost;
                    if (suspect
                            && holding.mayToggle(k)
                            && toggles.fleetViolations(n, k).isEmpty()
                            && isFree(n, k)) {
                        toggles.toggle(n, k);
                        holding.toggle(k);
                        BitSet affected = outdated.computeIfAbsent(k, service -> new BitSet());
                        if (atStart == null) {
                            due.set(0, network.stations().count());
                        } else {
                            markAffected(n, k, usersSeen.computeIfAbsent(k, service -> new BitSet()), station -> {
                                affected.set(station);
                                due.set(station);
                            });
                        }
                    }
                }
            }
        }
        return !outdated.isEmpty();
    }

    private int[] changes(int n) {
        StationRules rules = network.rules(n);
        return IntStream.concat(
                        Arrays.stream(placement.services(n)).filter(k -> !rules.cachesToday(k)),
                        Arrays.stream(rules.today()).filter(k -> !placement.has(n, k)))
                .toArray();
    }

    private boolean isFree(int n, int k) {
        Map<Integer, Double> byBearer = new HashMap<>();
        double[] terms = {0};
        toggles.effects(n, k, CLEARLY_SOMETHING * planCost, (station, change) -> {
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

    private void markAffected(int n, int k, BitSet usersSeen, IntConsumer affected) {
        affected.accept(n);
        Buckets users = network.usersInReach();
        for (int i = users.start(n); i < users.end(n); i++) {
            Terminal user = network.terminal(users.at(i));
            if (!usersSeen.get(users.at(i)) && user.demandFor(k) != null) {
                usersSeen.set(users.at(i));
                IntStream.range(0, user.reach()).map(user::station).forEach(affected);
            }
        }
    }
}
