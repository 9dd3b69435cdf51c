package dev.edgecache.benchmark.peers;

import java.util.PriorityQueue;

/** Lazy greedy, as in FemtoCaching: the best marginal saving per normalised size, across all stations. */
final class Greedy {
    private record Offer(int station, int service, double density) {}

    private Greedy() {}

    static Plan solve(Model model) {
        var plan = new Plan(model);
        var queue = new PriorityQueue<Offer>((a, b) -> Double.compare(b.density(), a.density()));
        for (int n = 0; n < model.stations(); n++) {
            for (int k : model.candidates(n)) {
                queue.add(offer(model.capacities(), plan, n, k));
            }
        }
        while (!queue.isEmpty()) {
            Offer stale = queue.remove();
            if (!plan.fits(stale.station(), stale.service())) {
                continue;
            }
            Offer fresh = offer(model.capacities(), plan, stale.station(), stale.service());
            if (fresh.density() < stale.density()) {
                queue.add(fresh);
            } else if (fresh.density() > 0) {
                plan.flip(fresh.station(), fresh.service());
            }
        }
        return plan;
    }

    private static Offer offer(Capacities capacities, Plan plan, int n, int k) {
        double share = 1e-12;
        for (int r = 0; r < capacities.resources(); r++) {
            share += (double) capacities.size(n, k, r) / Math.max(1, capacities.limit(n, r));
        }
        return new Offer(n, k, plan.gain(n, k) / share);
    }
}
