package dev.edgecache.placement;

import java.util.Arrays;

/**
 * What a service would gain at each partner of a station if the station gave it up: more than its gain there now,
 * since the station's demands come free. This is the table of Resende and Werneck's fast swap for facility location,
 * kept for open candidates only, and counted again only when their demands have changed.
 */
final class Handovers {
    private static final int UNUSED = 0;

    private final Problem problem;
    private final Preferences options;
    private final Caches caches;
    private final int[] rowOf;
    private final double[] freed;
    private int[] heirs = new int[256];
    private double[] bonuses = new double[heirs.length];
    private int used = UNUSED + 1;

    Handovers(Caches caches) {
        this.problem = caches.problem();
        this.options = problem.options();
        this.caches = caches;
        rowOf = new int[problem.candidateCount()];
        freed = new double[problem.candidateCount()];
    }

    /** The place of an open candidate's entry for the station's partner number {@code slot}. */
    int entry(int candidate, int slot) {
        if (caches.takeDisturbed(candidate) || rowOf[candidate] == UNUSED) {
            recount(candidate);
        }
        return rowOf[candidate] + slot;
    }

    /** The same service at the partner, or negative if it cannot be handed over there. */
    int heir(int entry) {
        int heir = heirs[entry];
        return heir < 0 || caches.isOpen(heir) ? -1 : heir;
    }

    /** The heir's gain once the service is given up. */
    double arrivalGain(int entry) {
        return caches.gain(heirs[entry]) + bonuses[entry];
    }

    private void recount(int c) {
        int[] partners = problem.partners(problem.station(c));
        if (rowOf[c] == UNUSED) {
            addRow(c, partners);
        }
        int row = rowOf[c];
        for (int entry = row; entry < row + partners.length; entry++) {
            if (heirs[entry] >= 0) {
                freed[heirs[entry]] = 0;
            }
        }
        for (int use = options.firstUse(c), end = options.endOfUses(c); use < end; use++) {
            int d = options.demandOfUse(use);
            int own = options.optionOfUse(use);
            if (caches.firstOpen(d) == own) {
                int next = caches.secondOpen(d);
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
            bonuses[entry] = heirs[entry] < 0 ? 0 : freed[heirs[entry]];
        }
    }

    private void addRow(int c, int[] partners) {
        if (used + partners.length > heirs.length) {
            heirs = Arrays.copyOf(heirs, 2 * (used + partners.length));
            bonuses = Arrays.copyOf(bonuses, heirs.length);
        }
        rowOf[c] = used;
        for (int partner : partners) {
            heirs[used++] = problem.find(partner, problem.service(c));
        }
    }
}
