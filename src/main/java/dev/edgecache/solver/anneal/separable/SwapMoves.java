package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.anneal.Shortlist;
import dev.edgecache.solver.knapsack.CapacityPrices;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.support.Dice;

/**
 * Moves in which two partners hand services to each other. One station alone cannot pass a popular service to a
 * cheaper neighbour without going through a much worse plan. An attempt looks at no more than 17 offers of each side.
 */
final class SwapMoves {
    /** The share of the value of both stations' unused room that a swap is hoped to recover. */
    private static final double HOPE = 0.5;

    /** An evicted service is taken over by the other side if it gains this share of its weight there. */
    private static final double PASS = 0.8;

    /** Pairs of offers are tried, so a station with very many services offers a random few. */
    private static final int MOST_OFFERS = 16;

    /** Exchanges tried in one attempt, times the dimensions. With many, the weights rule out few pairs and each costs more. */
    private static final int MOST_WORK = 600;

    private final Problem problem;
    private final GainTracker tracker;
    private final CapacityPrices prices;
    private final SwapGains swapGains;
    private final Dice dice;
    private final Side here;
    private final Side there;

    SwapMoves(GainTracker tracker, CapacityPrices prices, Shortlist shortlist, Dice dice) {
        this.problem = tracker.problem();
        this.tracker = tracker;
        this.prices = prices;
        this.dice = dice;
        swapGains = new SwapGains(tracker);
        here = new Side(new StationMove(tracker, prices, shortlist));
        there = new Side(new StationMove(tracker, prices, shortlist));
    }

    /** Makes the first swap between the station and its partner number {@code slot} that passes the Metropolis test. */
    void attempt(int n, int slot, double temperature, double leastChange) {
        int m = problem.partners(n)[slot];
        if (problem.isListed(m)) {
            return;
        }
        int back = 0;
        while (problem.partners(m)[back] != n) {
            back++;
        }
        here.listOffers(n, slot);
        there.listOffers(m, back);
        double hope = HOPE * (here.idleValue() + there.idleValue());
        int tries = Math.max(1, MOST_WORK / problem.sizes().dimensions());
        double threshold = leastChange - temperature * dice.exponential();
        for (int i = 0, a = dice.below(here.count); i < here.count; i++, a = a + 1 == here.count ? 0 : a + 1) {
            double needed = threshold - hope - here.surplus[a];
            if (there.bestSurplus <= needed) {
                continue;
            }
            for (int j = 0, b = dice.below(there.count); j < there.count; j++, b = b + 1 == there.count ? 0 : b + 1) {
                if (there.surplus[b] > needed && a + b > 0 && (exchange(a, b, threshold) || --tries == 0)) {
                    return;
                }
            }
        }
    }

    private boolean exchange(int a, int b, double threshold) {
        here.move.begin(here.station);
        there.move.begin(there.station);
        here.hand(a, there);
        there.hand(b, here);
        int handed = here.move.count();
        double resale = dice.uniform();
        if (!here.move.makeRoom(resale) || !there.move.makeRoom(resale)) {
            return false;
        }
        int evictedHere = here.move.count();
        int evictedThere = there.move.count();
        here.passOn(handed, evictedHere, there);
        there.passOn(handed, evictedThere, here);
        here.move.refill(there.move);
        there.move.refill(here.move);
        if (here.move.change() + there.move.change() <= threshold) {
            return false;
        }
        // The estimate is off where both evict the same service, so the true change decides.
        double before = tracker.value();
        here.move.apply();
        there.move.apply();
        if (tracker.value() - before > threshold) {
            return true;
        }
        here.move.apply();
        there.move.apply();
        return false;
    }

    /** One of the two stations, and what it could hand over. Offer 0 is to hand over nothing. */
    private final class Side {
        final StationMove move;
        final int[] offered = new int[MOST_OFFERS + 1];
        final int[] entries = new int[offered.length];
        /** What handing it over adds to the value, less what it adds to the weight. */
        final double[] surplus = new double[offered.length];

        double bestSurplus;
        int station;
        int count;

        Side(StationMove move) {
            this.move = move;
        }

        void listOffers(int n, int slot) {
            station = n;
            count = 1;
            bestSurplus = 0;
            int held = tracker.heldCount(n);
            int first = held > MOST_OFFERS ? dice.below(held - MOST_OFFERS + 1) : 0;
            for (int i = first; i < Math.min(held, first + MOST_OFFERS); i++) {
                int c = tracker.held(n, i);
                int entry = swapGains.entry(c, slot);
                int target = swapGains.target(entry);
                if (target >= 0) {
                    offered[count] = c;
                    entries[count] = entry;
                    surplus[count] = (swapGains.arrivalGain(entry) - prices.weight(target))
                            - (tracker.gain(c) - prices.weight(c));
                    bestSurplus = surplus[count] > bestSurplus ? surplus[count] : bestSurplus;
                    count++;
                }
            }
        }

        double idleValue() {
            double weight = 0;
            for (int r = 0; r < problem.sizes().dimensions(); r++) {
                weight += tracker.free(station, r) * prices.price(station, r);
            }
            return weight;
        }

        void hand(int offer, Side to) {
            if (offer > 0) {
                move.drop(offered[offer]);
                to.move.add(swapGains.target(entries[offer]), swapGains.arrivalGain(entries[offer]));
            }
        }

        /** Offers the other side what this one has had to evict. */
        void passOn(int from, int until, Side to) {
            for (int i = from; i < until; i++) {
                for (int offer = 1; offer < count; offer++) {
                    if (offered[offer] == move.flipped(i)) {
                        int target = swapGains.target(entries[offer]);
                        double gain = swapGains.arrivalGain(entries[offer]);
                        if (gain > PASS * prices.weight(target) && to.move.fits(target)) {
                            to.move.add(target, gain);
                        }
                    }
                }
            }
        }
    }
}
