package dev.edgecache.solver.anneal.separable;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.anneal.Recount;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Sizes;
import dev.edgecache.solver.problem.State;
import java.util.Arrays;

/**
 * A state of a {@link Problem} that keeps its value, and every candidate's gain, up to date. A gain is the value with
 * the candidate less the value without it. It does not depend on the station's other services, so a station's choice
 * is a knapsack over gains, and nothing is ever routed again. Each demand keeps its first two open options, as in
 * the facility-location search of Resende and Werneck (2007), so a flip takes time in the options of its own demands.
 */
final class GainTracker {
    private final Problem problem;
    private final DemandOptions options;
    private final Sizes sizes;
    private final State open;
    private final double[] gain;
    /** For demand d, its first open option at 2d and the next at 2d + 1. The fallback follows itself. */
    private final int[] serving;
    /** Whether the demands that the candidate serves, or where else they could go, have changed. */
    private final boolean[] disturbed;

    private final int[] held;
    private final int[] heldCount;
    private final double[] free;
    private final Recount recount;
    private double value;

    GainTracker(State state) {
        problem = state.problem();
        options = problem.options();
        recount = new Recount(problem);
        sizes = problem.sizes();
        open = state.copy();
        gain = new double[options.candidateCount()];
        disturbed = new boolean[gain.length];
        serving = new int[2 * options.demandCount()];
        held = new int[problem.candidateCount()];
        heldCount = new int[problem.stationCount()];
        free = new double[problem.stationCount() * sizes.dimensions()];
        for (int c = 0; c < problem.candidateCount(); c++) {
            gain[c] = problem.ownValue(c);
            if (open.isOpen(c)) {
                value += gain[c];
                held[problem.start(problem.station(c)) + heldCount[problem.station(c)]++] = c;
            }
        }
        for (int d = 0; d < options.demandCount(); d++) {
            route(d);
        }
        for (int n = 0; n < problem.stationCount(); n++) {
            recountRoom(n);
        }
    }

    private void route(int d) {
        int first = open.firstOpen(options.start(d));
        int second = nextOpen(d, first);
        serving[2 * d] = first;
        serving[2 * d + 1] = second;
        value += options.saving(first);
        for (int option = options.start(d); option < first; option++) {
            gain[options.candidate(option)] += options.saving(option) - options.saving(first);
        }
        gain[options.candidate(first)] += options.saving(first) - options.saving(second);
    }

    private int nextOpen(int d, int option) {
        return option == options.fallback(d) ? option : open.firstOpen(option + 1);
    }

    Problem problem() {
        return problem;
    }

    double value() {
        return value;
    }

    State state() {
        return open.copy();
    }

    boolean isOpen(int candidate) {
        return open.isOpen(candidate);
    }

    double gain(int candidate) {
        return gain[candidate];
    }

    /** By candidate, for loops over a whole station. Not to be written. */
    double[] gains() {
        return gain;
    }

    int heldCount(int station) {
        return heldCount[station];
    }

    int held(int station, int index) {
        return held[problem.start(station) + index];
    }

    double free(int station, int dimension) {
        return free[station * sizes.dimensions() + dimension];
    }

    boolean fits(int candidate) {
        return sizes.fits(candidate, free, problem.station(candidate) * sizes.dimensions());
    }

    int firstOpen(int demand) {
        return serving[2 * demand];
    }

    int secondOpen(int demand) {
        return serving[2 * demand + 1];
    }

    /** Whether the candidate's demands have changed since this was last asked. */
    boolean takeDisturbed(int candidate) {
        boolean was = disturbed[candidate];
        disturbed[candidate] = false;
        return was;
    }

    /** Opens or closes the candidate, whether or not the station has room. */
    void flip(int c) {
        toggle(c);
        if (open.isOpen(c)) {
            // A recount would end with this very step.
            sizes.addTo(free, problem.station(c) * sizes.dimensions(), c, -1);
        } else {
            recountRoom(problem.station(c));
        }
        assert matchesRecount();
    }

    private void toggle(int c) {
        int n = problem.station(c);
        open.set(c, !open.isOpen(c));
        if (open.isOpen(c)) {
            value += gain[c];
            held[problem.start(n) + heldCount[n]++] = c;
            disturbed[c] = true;
            for (int use = options.firstUse(c), end = options.endOfUses(c); use < end; use++) {
                opened(options.demandOfUse(use), options.optionOfUse(use));
            }
        } else {
            value -= gain[c];
            int place = problem.start(n);
            while (held[place] != c) {
                place++;
            }
            held[place] = held[problem.start(n) + --heldCount[n]];
            for (int use = options.firstUse(c), end = options.endOfUses(c); use < end; use++) {
                closed(options.demandOfUse(use), options.optionOfUse(use));
            }
        }
    }

    private void opened(int d, int option) {
        int first = serving[2 * d];
        int second = serving[2 * d + 1];
        if (option < first) {
            shiftGains(d, option, first, second, 1);
            serving[2 * d] = option;
            serving[2 * d + 1] = first;
        } else if (option < second) {
            shiftGain(first, options.saving(second) - options.saving(option));
            serving[2 * d + 1] = option;
        }
    }

    private void closed(int d, int option) {
        int first = serving[2 * d];
        int second = serving[2 * d + 1];
        if (option == first) {
            int third = nextOpen(d, second);
            shiftGains(d, option, second, third, -1);
            serving[2 * d] = second;
            serving[2 * d + 1] = third;
        } else if (option == second) {
            int third = open.firstOpen(option + 1);
            shiftGain(first, options.saving(option) - options.saving(third));
            serving[2 * d + 1] = third;
        }
    }

    /** The demand moves to {@code option} from {@code other}, which {@code behind} follows; or back, for sign -1. */
    private void shiftGains(int d, int option, int other, int behind, double sign) {
        double otherSaving = options.saving(other);
        double shift = sign * (otherSaving - options.saving(option));
        for (int ahead = options.start(d); ahead < option; ahead++) {
            gain[options.candidate(ahead)] += shift;
        }
        for (int between = option + 1; between < other; between++) {
            gain[options.candidate(between)] += sign * (otherSaving - options.saving(between));
        }
        shiftGain(other, sign * (options.saving(behind) - otherSaving));
    }

    private void shiftGain(int option, double shift) {
        gain[options.candidate(option)] += shift;
        disturbed[options.candidate(option)] = true;
    }

    /** Counted afresh, since rounding that piled up could let a set past its limit. */
    private void recountRoom(int n) {
        int at = n * sizes.dimensions();
        for (int r = 0; r < sizes.dimensions(); r++) {
            free[at + r] = sizes.room(n, r);
        }
        for (int i = 0; i < heldCount[n]; i++) {
            sizes.addTo(free, at, held(n, i), -1);
        }
    }

    /** Makes the station hold exactly the first {@code count} of these candidates, which are ascending. */
    void assign(int n, int[] set, int count) {
        for (int i = heldCount[n] - 1; i >= 0; i--) {
            if (Arrays.binarySearch(set, 0, count, held(n, i)) < 0) {
                toggle(held(n, i));
            }
        }
        for (int i = 0; i < count; i++) {
            if (!open.isOpen(set[i])) {
                toggle(set[i]);
            }
        }
        recountRoom(n);
        assert matchesRecount();
    }

    /** For the assert mode. */
    private boolean matchesRecount() {
        if (!problem.isCoupled() && recount.isDue()) {
            recount.check("the value", value, open.value());
            for (int c = 0; c < problem.candidateCount(); c++) {
                recount.check("a gain", gain[c], open.gain(c));
            }
        }
        return true;
    }
}
