package dev.edgecache.solver.anneal.moves;

import dev.edgecache.solver.problem.Problem;

/**
 * A state, and a move of one or two stations that is being put together in it. {@link Moves} says what flips; a draft says
 * what that is worth, by estimates on the way and truly at the end.
 */
public abstract class Draft {
    protected final Problem problem;
    private final boolean[] flipped;
    private final int[] flips;
    private int count;

    protected Draft(Problem problem) {
        this.problem = problem;
        flipped = new boolean[problem.candidateCount()];
        flips = new int[2 * problem.widest()];
    }

    /** Starts a move of these stations, which may be the same. */
    protected void begin(int n, int m) {}

    /** At most once in a move, and whether or not the station has room. */
    public final void flip(int candidate) {
        toggle(candidate);
        flipped[candidate] = true;
        flips[count++] = candidate;
    }

    protected abstract void toggle(int candidate);

    protected final boolean isFlipped(int candidate) {
        return flipped[candidate];
    }

    protected final int flipCount() {
        return count;
    }

    protected final int flipAt(int index) {
        return flips[index];
    }

    /** Ends the move, and keeps it if it adds more than this to the value. */
    public abstract boolean decide(double threshold);

    /** Ends the move, and takes it back. */
    protected abstract void cancel();

    protected final void forgetFlips() {
        while (count > 0) {
            flipped[flips[--count]] = false;
        }
    }

    /** As the move leaves it. */
    protected abstract boolean isOpen(int candidate);

    /** Those that the move has flipped may or may not be among them. */
    protected abstract int heldCount(int station);

    protected abstract int held(int station, int index);

    /** As the move leaves it: negative where the set does not fit. */
    protected abstract double free(int station, int dimension);

    /** Whether the closed candidate fits, and is worth more than nothing. */
    protected abstract boolean isWorthAdding(int candidate);

    /** About what the open candidate is worth. It writes the room that closing it would free. */
    protected abstract double worth(int candidate, double[] size);

    /** The same service at the move's other station, or negative if it cannot be opened there. */
    protected abstract int counterpart(int candidate, int other);

    /** Whether the counterpart {@code to} fits, and is worth its room now that {@code from} is closed. */
    protected abstract boolean isWorthTakingOver(int from, int to);

    /** Opens the counterpart {@code to} in place of {@code from}, which the move has closed. */
    protected void takeOver(int from, int to) {
        flip(to);
    }

    /** About what a unit of the station's room is worth. */
    protected abstract double price(int station, int dimension);

    /** Whether its estimates may be far from the truth. */
    protected abstract boolean isRough();
}
