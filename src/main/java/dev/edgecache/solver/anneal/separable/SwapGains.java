package dev.edgecache.solver.anneal.separable;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.problem.Problem;
import java.util.Arrays;

/**
 * What a service would gain at each partner of a station if the station gave it up: more than its gain there now,
 * since the station's demands come free. This is the table of Resende and Werneck's fast swap for facility location,
 * kept for open candidates only, and counted again only when their demands have changed.
 */
final class SwapGains {
    private static final int UNUSED = 0;

    private final Problem problem;
    private final DemandOptions options;
    private final GainTracker tracker;
    private final int[] rowOf;
    private final double[] freed;
    private int[] targets = new int[256];
    private double[] bonuses = new double[targets.length];
    private int used = UNUSED + 1;

    SwapGains(GainTracker tracker) {
        this.problem = tracker.problem();
        this.options = problem.options();
        this.tracker = tracker;
        rowOf = new int[problem.candidateCount()];
        freed = new double[problem.candidateCount()];
    }

    /** The place of an open candidate's entry for a partner of its station. */
    int entry(int candidate, int partner) {
        if (tracker.takeDisturbed(candidate) || rowOf[candidate] == UNUSED) {
            recount(candidate);
        }
        int[] partners = problem.partners(problem.station(candidate));
        int slot = 0;
        while (partners[slot] != partner) {
            slot++;
        }
        return rowOf[candidate] + slot;
    }

    /** The same service at the partner, or negative if it cannot be handed over there. */
    int target(int entry) {
        int target = targets[entry];
        return target < 0 || tracker.isOpen(target) ? -1 : target;
    }

    /** The target's gain once the service is given up. */
    double arrivalGain(int entry) {
        return tracker.gain(targets[entry]) + bonuses[entry];
    }

    private void recount(int c) {
        int[] partners = problem.partners(problem.station(c));
        if (rowOf[c] == UNUSED) {
            addRow(c, partners);
        }
        int row = rowOf[c];
        for (int entry = row; entry < row + partners.length; entry++) {
            if (targets[entry] >= 0) {
                freed[targets[entry]] = 0;
            }
        }
        for (int use = options.firstUse(c), end = options.endOfUses(c); use < end; use++) {
            int d = options.demandOfUse(use);
            int own = options.optionOfUse(use);
            if (tracker.firstOpen(d) == own) {
                int next = tracker.secondOpen(d);
                double nextSaving = options.saving(next);
                for (int ahead = options.start(d); ahead < own; ahead++) {
                    freed[options.candidate(ahead)] += options.saving(own) - nextSaving;
                }
                for (int between = own + 1; between < next; between++) {
                    freed[options.candidate(between)] += options.saving(between) - nextSaving;
                }
            }
        }
        for (int entry = row; entry < row + partners.length; entry++) {
            bonuses[entry] = targets[entry] < 0 ? 0 : freed[targets[entry]];
        }
    }

    private void addRow(int c, int[] partners) {
        if (used + partners.length > targets.length) {
            targets = Arrays.copyOf(targets, 2 * (used + partners.length));
            bonuses = Arrays.copyOf(bonuses, targets.length);
        }
        rowOf[c] = used;
        for (int partner : partners) {
            targets[used++] = problem.find(partner, problem.service(c));
        }
    }
}
