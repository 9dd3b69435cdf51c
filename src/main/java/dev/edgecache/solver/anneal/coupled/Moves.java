package dev.edgecache.solver.anneal.coupled;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.anneal.Shortlist;
import dev.edgecache.solver.problem.FleetRows;
import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Dice;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Puts moves together in a {@link Trial}, from rough estimates of what each candidate gains. A move adds a service, drops
 * one, or takes one to another station; then others are evicted until all fits, and the room that is left is filled.
 */
final class Moves {
    private static final int SHORTLIST = 10;

    /** A move that needs more is given up. */
    private static final int MOST_FLIPS = 24;

    /** A candidate's loss is taken to be up to about this share higher when a victim is chosen. */
    private static final double NOISE = 0.5;
    // The shares of the moves. The rest take a service elsewhere.
    private static final double ANY_FLIP = 0.05;
    private static final double ADD = 0.4;
    private static final double DROP = 0.1;

    /** The share of the adds that take the service from a station that has it, where an add alone would gain. */
    private static final double TAKE_OVER = 0.3;

    private final Problem problem;
    private final Sizes sizes;
    private final Trial trial;
    private final State state;
    private final Dice dice;

    /** By candidate, as of its station's last visit, without its shared layers. */
    private final double[] gain;

    /** By station, the closed candidates that gain most for their size. */
    private final Shortlist shortlist;

    private final double[] size;

    /** What it is worth to bring a replica rule one copy nearer: more than any candidate gains. */
    private final double ruleWorth;

    Moves(Trial trial, Dice dice) {
        this.trial = trial;
        this.dice = dice;
        state = trial.state();
        problem = state.problem();
        sizes = problem.sizes();
        gain = new double[problem.candidateCount()];
        shortlist = new Shortlist(problem, SHORTLIST);
        size = new double[sizes.dimensions()];
        ruleWorth = problem.fleet().count() == 0
                ? 0
                : 1e9 * problem.largestSaving()
                        + IntStream.range(0, gain.length)
                                        .mapToDouble(problem::cost)
                                        .max()
                                        .orElse(0)
                                * 1e3
                        + 1;
    }

    /** Estimates the station's gains again, as if a unit of its load cost {@code ownPrice}. */
    void refresh(int n, double ownPrice) {
        shortlist.clear(n);
        trial.station(n).recount();
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            gain[c] = problem.ownValue(c) + trial.assignment().estimateGain(c, ownPrice);
            double worth = state.isOpen(c) || (gain[c] <= 0 && ruleWorth == 0) ? 0 : worth(c);
            if (worth > 0) {
                shortlist.offer(n, c, worth / weight(n));
            }
        }
    }

    /** What the candidate is worth beside the station's others. It leaves the room that it takes in {@link #size}. */
    private double worth(int c) {
        boolean isOpen = state.isOpen(c);
        double layerOutlay = trial.station(problem.station(c)).marginal(c, isOpen, size);
        return gain[c]
                - trial.fetchCharge(c, layerOutlay)
                + ruleWorth
                        * (isOpen
                                ? trial.tally().wrongCopiesChange(c, -1)
                                : -trial.tally().wrongCopiesChange(c, 1));
    }

    /** Of {@link #size}: its share of each resource, the more the fuller that is. */
    private double weight(int n) {
        double weight = 1e-3;
        for (int r = 0; r < size.length; r++) {
            double used = 1 - trial.station(n).free(r) / sizes.room(n, r);
            weight += (0.1 + used * used) * size[r] / sizes.room(n, r);
        }
        return weight;
    }

    int shortlisted(int n) {
        return shortlist.count(n);
    }

    /** Starts a move that opens a shortlisted candidate, if it fits as things are. */
    boolean addIfFitting(int n, int index) {
        int c = shortlist.candidate(n, index);
        if (state.isOpen(c) || trial.isFlipped(c) || (gain[c] <= 0 && ruleWorth == 0) || worth(c) <= 0) {
            return false;
        }
        for (int r = 0; r < size.length; r++) {
            if (size[r] > trial.station(n).free(r)) {
                return false;
            }
        }
        trial.flip(c);
        return true;
    }

    /** Starts a random move at the station. False if it came to nothing, and must be cancelled. */
    boolean propose(int n) {
        Occupancy station = trial.station(n);
        double kind = dice.uniform();
        if (kind < ANY_FLIP + ADD || station.count() == 0) {
            boolean any = shortlist.count(n) == 0 || kind < ANY_FLIP;
            int c = any
                    ? problem.start(n) + dice.below(problem.end(n) - problem.start(n))
                    : shortlist.candidate(
                            n, Math.min(dice.below(shortlist.count(n)), dice.below(shortlist.count(n) + 1)));
            int rival =
                    !state.isOpen(c) && dice.uniform() < (shortlist.count(n) == 0 ? 0.9 : TAKE_OVER) ? rival(c) : -1;
            return rival >= 0 ? relocate(rival, c) : force(c) && refill(n);
        }
        int c = station.held(dice.below(station.count()));
        if (kind < ANY_FLIP + ADD + DROP) {
            return force(c) && refill(n);
        }
        int there = sameServiceElsewhere(c);
        return there >= 0 && !state.isOpen(there) && relocate(c, there);
    }

    /** The candidate that runs a random one of this one's demands, or -1. */
    private int rival(int c) {
        DemandOptions options = problem.options();
        int uses = options.endOfUses(c) - options.firstUse(c);
        int rival = uses == 0
                ? -1
                : options.candidate(
                        trial.assignment().serving(options.demandOfUse(options.firstUse(c) + dice.below(uses))));
        return rival < problem.candidateCount() ? rival : -1;
    }

    private int sameServiceElsewhere(int c) {
        FleetRows fleet = problem.fleet();
        if (fleet.count() > 0 && fleet.rulesOf().size(c) > 0 && dice.below(2) == 0) {
            int rule = fleet.rulesOf()
                    .at(fleet.rulesOf().start(c) + dice.below(fleet.rulesOf().size(c)));
            return fleet.candidates()
                    .at(fleet.candidates().start(rule)
                            + dice.below(fleet.candidates().size(rule)));
        }
        int[] partners = problem.partners(problem.station(c));
        int other = partners.length == 0 || dice.below(16) == 0
                ? dice.below(problem.stationCount())
                : partners[Math.min(dice.below(partners.length), dice.below(partners.length))];
        return problem.find(other, problem.service(c));
    }

    /** What the other station has to evict is offered to this one in return. */
    private boolean relocate(int from, int to) {
        int n = problem.station(from);
        if (!force(from)) {
            return false;
        }
        int firstThere = trial.flipCount();
        if (!force(to)) {
            return false;
        }
        if (dice.below(4) > 0 && !problem.isListed(n)) {
            for (int i = firstThere + 1, end = trial.flipCount(); i < end; i++) {
                int back = problem.find(n, problem.service(trial.flipAt(i)));
                if (back >= 0
                        && !state.isOpen(trial.flipAt(i))
                        && !state.isOpen(back)
                        && !trial.isFlipped(back)
                        && !force(back)) {
                    return false;
                }
            }
        }
        return refill(n) && refill(problem.station(to));
    }

    /** Flips the candidate, and makes its station's set feasible around that. */
    private boolean force(int c) {
        int n = problem.station(c);
        if (problem.isListed(n)) {
            return takeListedSet(n, c);
        }
        trial.flip(c);
        while (!trial.station(n).fits()) {
            int victim = victim(n);
            if (victim < 0 || trial.flipCount() >= MOST_FLIPS) {
                return false;
            }
            trial.flip(victim);
        }
        return true;
    }

    private boolean takeListedSet(int n, int flipping) {
        int[][] sets = problem.listedSets(n);
        for (int i = 0, first = dice.below(sets.length); i < sets.length; i++) {
            int[] set = sets[(first + i) % sets.length];
            if ((Arrays.binarySearch(set, flipping) >= 0) != state.isOpen(flipping)) {
                trial.flip(flipping);
                for (int c = problem.start(n); c < problem.end(n); c++) {
                    if ((Arrays.binarySearch(set, c) >= 0) != state.isOpen(c)) {
                        trial.flip(c);
                    }
                }
                return true;
            }
        }
        return false;
    }

    /** The one that loses least for the share of the lacking room that it frees, give or take some noise. */
    private int victim(int n) {
        Occupancy station = trial.station(n);
        int victim = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < station.count(); i++) {
            int c = station.held(i);
            if (!trial.isFlipped(c)) {
                double loss = worth(c);
                double relief = 1e-3;
                for (int r = 0; r < size.length; r++) {
                    double lack = -station.free(r);
                    relief += lack > 0 ? (size[r] < lack ? size[r] : lack + 0.3 * (size[r] - lack)) / lack : 0;
                }
                double key = loss / relief * (1 + NOISE * dice.exponential());
                if (key < least) {
                    least = key;
                    victim = c;
                }
            }
        }
        return victim;
    }

    private boolean refill(int n) {
        for (int i = 0, most = dice.below(4); i < shortlist.count(n) && most > 0 && !problem.isListed(n); i++) {
            most -= addIfFitting(n, i) ? 1 : 0;
        }
        return true;
    }
}
