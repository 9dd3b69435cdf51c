package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.anneal.moves.Moves;
import dev.edgecache.solver.knapsack.CapacityPrices;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.support.Dice;

/**
 * Picks the {@link Moves#swap}s between two partners that are likely to gain. One station alone cannot pass a popular service to a
 * cheaper neighbour without going through a much worse plan. An attempt looks at no more than 17 offers of each side.
 */
final class SwapOffers {
    /** The share of the value of both stations' unused room that a swap is hoped to recover. */
    private static final double HOPE = 0.5;

    /** Pairs of offers are tried, so a station with very many services offers a random few. */
    private static final int MOST_OFFERS = 16;

    /** Exchanges tried in one attempt, times the dimensions. With many, the weights rule out few pairs and each costs more. */
    private static final int MOST_WORK = 600;

    private final Problem problem;
    private final GainTracker tracker;
    private final CapacityPrices prices;
    private final SwapGains swapGains;
    private final Moves moves;
    private final Dice dice;
    private final Side here = new Side();
    private final Side there = new Side();

    SwapOffers(GainTracker tracker, CapacityPrices prices, SwapGains swapGains, Moves moves, Dice dice) {
        this.problem = tracker.problem();
        this.tracker = tracker;
        this.prices = prices;
        this.dice = dice;
        this.swapGains = swapGains;
        this.moves = moves;
    }

    /** Makes the first swap between the station and its partner m that passes the Metropolis test. */
    void attempt(int n, int m, double temperature, double leastChange) {
        if (problem.isListed(m)) {
            return;
        }
        here.listOffers(n, m);
        there.listOffers(m, n);
        double hope = HOPE * (here.idleValue() + there.idleValue());
        int tries = Math.max(1, MOST_WORK / problem.sizes().dimensions());
        double threshold = leastChange - temperature * dice.exponential();
        for (int i = 0, a = dice.below(here.count); i < here.count; i++, a = a + 1 == here.count ? 0 : a + 1) {
            double needed = threshold - hope - here.surplus[a];
            if (there.bestSurplus <= needed) {
                continue;
            }
            for (int j = 0, b = dice.below(there.count); j < there.count; j++, b = b + 1 == there.count ? 0 : b + 1) {
                if (there.surplus[b] > needed
                        && a + b > 0
                        && (moves.swap(n, here.offered[a], m, there.offered[b], threshold) || --tries == 0)) {
                    return;
                }
            }
        }
    }

    /** One of the two stations, and what it could hand over. Offer 0 is to hand over nothing. */
    private final class Side {
        final int[] offered = new int[MOST_OFFERS + 1];
        /** What handing it over adds to the value, less what it adds to the weight. */
        final double[] surplus = new double[offered.length];

        double bestSurplus;
        int station;
        int count;

        void listOffers(int n, int partner) {
            station = n;
            offered[0] = Moves.NOTHING;
            count = 1;
            bestSurplus = 0;
            int held = tracker.heldCount(n);
            int first = held > MOST_OFFERS ? dice.below(held - MOST_OFFERS + 1) : 0;
            for (int i = first; i < Math.min(held, first + MOST_OFFERS); i++) {
                int c = tracker.held(n, i);
                int entry = swapGains.entry(c, partner);
                int target = swapGains.target(entry);
                if (target >= 0) {
                    offered[count] = c;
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
    }
}
