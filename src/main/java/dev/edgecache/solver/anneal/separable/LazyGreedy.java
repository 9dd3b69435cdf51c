package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.problem.FleetRows;
import dev.edgecache.solver.problem.Ledger;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.solver.problem.State;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fills empty stations by the greedy rule of FemtoCaching (Shanmugam et al., 2013): always add the service, at any
 * station, that gains most for its share of that station's room. Gains mostly fall as services are added, so a stale one
 * is looked at again only when it comes to the front (Minoux, 1978). A station's first looks read all its
 * candidates, and later ones take logarithmic time. It ignores limits on load, and adds no copy that the fleet's rules forbid.
 */
public final class LazyGreedy {
    /** A station offers only its best candidate, since most never fit. After this many, it offers all the rest at once. */
    private static final int SINGLE_OFFERS = 32;

    private record Offer(int candidate, double density) {}

    private final Problem problem;
    private final GainTracker tracker;
    private final double[] weight;
    private final double[] size;

    private final BitSet refused = new BitSet();

    /** Only where shared layers or the fleet's rules may forbid what the tracker has room for. */
    private final @Nullable Ledger ledger;

    private LazyGreedy(State start) {
        problem = start.problem();
        State empty = start.copy();
        weight = new double[problem.candidateCount()];
        for (int n = 0; n < problem.stationCount(); n++) {
            for (int c = problem.start(n); c < problem.end(n) && !problem.isListed(n); c++) {
                empty.set(c, false);
            }
        }
        tracker = new GainTracker(empty);
        ledger = problem.layers().count() == 0 && problem.fleet().isEmpty() ? null : new Ledger(empty);
        size = new double[problem.sizes().dimensions()];
        IntStream.range(0, problem.stationCount()).forEach(this::weigh);
    }

    /** Stations that list their sets keep those of {@code start}. */
    public static State fill(State start) {
        return new LazyGreedy(start).fill();
    }

    private State fill() {
        var queue =
                new PriorityQueue<>(Comparator.comparingDouble(Offer::density).reversed());
        IntStream.range(0, problem.stationCount())
                .filter(n -> !problem.isListed(n))
                .forEach(n -> offerBest(n, queue));
        int[] offers = new int[problem.stationCount()];
        while (!queue.isEmpty()) {
            Offer offer = queue.remove();
            int c = offer.candidate;
            int n = problem.station(c);
            if (isWanted(c) && density(c) >= offer.density) {
                add(c);
            }
            if (++offers[n] < SINGLE_OFFERS) {
                offerBest(n, queue);
            } else {
                (offers[n] == SINGLE_OFFERS ? IntStream.range(problem.start(n), problem.end(n)) : IntStream.of(c))
                        .filter(this::isWanted)
                        .forEach(each -> queue.add(new Offer(each, density(each))));
            }
        }
        return tracker.state();
    }

    /** A candidate's share of each resource and of the station's part of the budget, with the layers that it would bring. */
    private void weigh(int n) {
        Sizes sizes = problem.sizes();
        FleetRows fleet = problem.fleet();
        for (int c = problem.start(n); c < problem.end(n); c++) {
            double outlay = ledger == null ? 0 : ledger.station(n).marginal(c, false, size);
            outlay += fleet.hasBudget() ? fleet.outlay(c) : 0;
            weight[c] = 1e-12 + (outlay > 0 ? outlay * problem.stationCount() / fleet.budget() : 0);
            for (int r = 0; r < size.length; r++) {
                weight[c] += (ledger == null ? sizes.size(c, r) : size[r]) / sizes.room(n, r);
            }
        }
    }

    private boolean isWanted(int c) {
        return tracker.gain(c) > 0 && !tracker.isOpen(c) && tracker.fits(c) && !refused.get(c);
    }

    private void add(int c) {
        int n = problem.station(c);
        if (ledger == null) {
            tracker.flip(c);
        } else if (tracker.gain(c)
                        > problem.candidates().perPeriod(ledger.station(n).marginal(c, false, size))
                && ledger.flipIfAllowed(c)) {
            tracker.flip(c);
            weigh(n);
        } else {
            refused.set(c);
        }
    }

    private double density(int c) {
        return tracker.gain(c) / weight[c];
    }

    private void offerBest(int n, Queue<Offer> queue) {
        int best = -1;
        double highest = 0;
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            if (tracker.gain(c) > highest * weight[c] && isWanted(c)) {
                highest = density(c);
                best = c;
            }
        }
        if (best >= 0) {
            queue.add(new Offer(best, highest));
        }
    }
}
