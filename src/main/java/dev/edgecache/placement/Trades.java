package dev.edgecache.placement;

/**
 * Moves in which two partners hand services to each other. One station alone cannot pass a popular service to a
 * cheaper neighbour without going through a much worse plan.
 */
final class Trades {
    /** The share of the rent of both stations' unused room that a trade is hoped to recover. */
    private static final double HOPE = 0.5;

    /** An evicted service is taken over by the other side if it gains this share of its rent there. */
    private static final double PASS = 0.8;

    /** Pairs of offers are tried, so a station with very many services offers a random few. */
    private static final int MOST_OFFERS = 16;

    private final Problem problem;
    private final Caches caches;
    private final Rents rents;
    private final Handovers handovers;
    private final Dice dice;
    private final Side here;
    private final Side there;

    Trades(Caches caches, Rents rents, Wishes wishes, Dice dice) {
        this.problem = caches.problem();
        this.caches = caches;
        this.rents = rents;
        this.dice = dice;
        handovers = new Handovers(caches);
        here = new Side(new Refit(caches, rents, wishes));
        there = new Side(new Refit(caches, rents, wishes));
    }

    /** Makes the first trade between the station and its partner number {@code slot} that passes the Metropolis test. */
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
        double hope = HOPE * (here.idleRent() + there.idleRent());
        double threshold = leastChange - temperature * dice.exponential();
        for (int i = 0, a = dice.below(here.count); i < here.count; i++, a = a + 1 == here.count ? 0 : a + 1) {
            double needed = threshold - hope - here.surplus[a];
            if (there.bestSurplus <= needed) {
                continue;
            }
            for (int j = 0, b = dice.below(there.count); j < there.count; j++, b = b + 1 == there.count ? 0 : b + 1) {
                if (there.surplus[b] > needed && a + b > 0 && exchange(a, b, threshold)) {
                    return;
                }
            }
        }
    }

    private boolean exchange(int a, int b, double threshold) {
        here.refit.begin(here.station);
        there.refit.begin(there.station);
        here.hand(a, there);
        there.hand(b, here);
        int handed = here.refit.count();
        double resale = dice.uniform();
        if (!here.refit.makeRoom(resale) || !there.refit.makeRoom(resale)) {
            return false;
        }
        int evictedHere = here.refit.count();
        int evictedThere = there.refit.count();
        here.passOn(handed, evictedHere, there);
        there.passOn(handed, evictedThere, here);
        here.refit.refill(there.refit);
        there.refit.refill(here.refit);
        if (here.refit.change() + there.refit.change() <= threshold) {
            return false;
        }
        // The estimate is off where both evict the same service, so the true change decides.
        double before = caches.value();
        here.refit.apply();
        there.refit.apply();
        if (caches.value() - before > threshold) {
            return true;
        }
        here.refit.apply();
        there.refit.apply();
        return false;
    }

    /** One of the two stations, and what it could hand over. Offer 0 is to hand over nothing. */
    private final class Side {
        final Refit refit;
        final int[] offered = new int[MOST_OFFERS + 1];
        final int[] entries = new int[offered.length];
        /** What the handover adds to the value, less what it adds to the rent. */
        final double[] surplus = new double[offered.length];

        double bestSurplus;
        int station;
        int count;

        Side(Refit refit) {
            this.refit = refit;
        }

        void listOffers(int n, int slot) {
            station = n;
            count = 1;
            bestSurplus = 0;
            int held = caches.heldCount(n);
            int first = held > MOST_OFFERS ? dice.below(held - MOST_OFFERS + 1) : 0;
            for (int i = first; i < Math.min(held, first + MOST_OFFERS); i++) {
                int c = caches.held(n, i);
                int entry = handovers.entry(c, slot);
                int heir = handovers.heir(entry);
                if (heir >= 0) {
                    offered[count] = c;
                    entries[count] = entry;
                    surplus[count] =
                            (handovers.arrivalGain(entry) - rents.rent(heir)) - (caches.gain(c) - rents.rent(c));
                    bestSurplus = surplus[count] > bestSurplus ? surplus[count] : bestSurplus;
                    count++;
                }
            }
        }

        double idleRent() {
            double rent = 0;
            for (int r = 0; r < problem.sizes().dimensions(); r++) {
                rent += caches.free(station, r) * rents.price(station, r);
            }
            return rent;
        }

        void hand(int offer, Side to) {
            if (offer > 0) {
                refit.drop(offered[offer]);
                to.refit.add(handovers.heir(entries[offer]), handovers.arrivalGain(entries[offer]));
            }
        }

        /** Offers the other side what this one has had to evict. */
        void passOn(int from, int until, Side to) {
            for (int i = from; i < until; i++) {
                for (int offer = 1; offer < count; offer++) {
                    if (offered[offer] == refit.flipped(i)) {
                        int heir = handovers.heir(entries[offer]);
                        double gain = handovers.arrivalGain(entries[offer]);
                        if (gain > PASS * rents.rent(heir) && to.refit.fits(heir)) {
                            to.refit.add(heir, gain);
                        }
                    }
                }
            }
        }
    }
}
