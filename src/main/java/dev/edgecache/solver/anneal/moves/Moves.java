package dev.edgecache.solver.anneal.moves;

import dev.edgecache.solver.problem.Problem;
import dev.edgecache.support.Dice;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The two moves of annealing: a station opens or closes a service, or two stations hand services to each other. Either
 * then evicts until all fits, fills the room that is left, and is kept if its {@link Draft} finds that it gains more than a
 * threshold.
 */
public final class Moves {
    public static final int NOTHING = -1;

    /** A victim that frees too little is charged this share of the weight that would still be lacking. */
    private static final double SHORT = 0.5;

    /** A move that needs more is given up. */
    private static final int MOST_FLIPS = 24;

    /** Where estimates are rough, each service that fills room is another chance to spoil the move. */
    private static final int MOST_ROUGH_ADDS = 3;

    private final Problem problem;
    private final Draft draft;
    private final Shortlist shortlist;
    private final Dice dice;
    private final double[] size;
    private final double[] lack;
    private final double[] price;

    public Moves(Draft draft, Shortlist shortlist, Dice dice) {
        problem = draft.problem;
        this.draft = draft;
        this.shortlist = shortlist;
        this.dice = dice;
        size = new double[problem.sizes().dimensions()];
        lack = new double[size.length];
        price = new double[size.length];
    }

    /** {@link #flip}s one of the station's services, or one from its shortlist. */
    public boolean flipLikely(int n, double threshold) {
        int listed = shortlist.count(n);
        int choices = listed + draft.heldCount(n);
        if (choices == 0) {
            return false;
        }
        int choice = dice.below(choices);
        return flip(choice < listed ? shortlist.candidate(n, choice) : draft.held(n, choice - listed), threshold);
    }

    public boolean flip(int candidate, double threshold) {
        int n = problem.station(candidate);
        draft.begin(n, n);
        draft.flip(candidate);
        if (!makeRoom(n, dice.uniform())) {
            return cancel();
        }
        refill(n);
        return draft.decide(threshold);
    }

    /**
     * Station n hands its candidate {@code give} to m, and takes m's candidate {@code take}. Either may be {@link #NOTHING}.
     * What one of them must evict is offered to the other.
     */
    public boolean swap(int n, int give, int m, int take, double threshold) {
        draft.begin(n, m);
        if (!handOver(give, m) || !handOver(take, n)) {
            return cancel();
        }
        int handed = draft.flipCount();
        double resale = dice.uniform();
        if (!makeRoom(n, resale) || !makeRoom(m, resale)) {
            return cancel();
        }
        for (int i = handed, evicted = draft.flipCount(); i < evicted; i++) {
            int from = draft.flipAt(i);
            int other = problem.station(from) == n ? m : n;
            int to = draft.isOpen(from) || problem.isListed(other) ? NOTHING : draft.counterpart(from, other);
            if (isFreeToOpen(to) && draft.isWorthTakingOver(from, to)) {
                draft.takeOver(from, to);
            }
        }
        refill(n);
        refill(m);
        return draft.decide(threshold);
    }

    private boolean handOver(int from, int other) {
        if (from == NOTHING) {
            return true;
        }
        int to = draft.counterpart(from, other);
        if (!isFreeToOpen(to)) {
            return false;
        }
        draft.flip(from);
        draft.takeOver(from, to);
        return true;
    }

    private boolean isFreeToOpen(int candidate) {
        return candidate >= 0 && !draft.isFlipped(candidate) && !draft.isOpen(candidate);
    }

    private boolean cancel() {
        draft.cancel();
        return false;
    }

    /**
     * Makes the station's set feasible around what has been flipped, and says whether it could.
     *
     * @param resale the share of its weight that freed room is taken to be worth
     */
    private boolean makeRoom(int n, double resale) {
        if (problem.isListed(n)) {
            return takeListedSet(n);
        }
        while (lacksRoom(n)) {
            int victim = draft.flipCount() >= MOST_FLIPS ? NOTHING : victim(n, resale);
            if (victim == NOTHING) {
                return false;
            }
            draft.flip(victim);
        }
        return true;
    }

    private boolean lacksRoom(int n) {
        boolean lacks = false;
        for (int r = 0; r < lack.length; r++) {
            double free = draft.free(n, r);
            lack[r] = free < 0 ? -free : 0;
            lacks |= free < 0;
        }
        return lacks;
    }

    /** The one that loses least, beyond the weight of the room that it frees. */
    private int victim(int n, double resale) {
        for (int r = 0; r < price.length; r++) {
            price[r] = draft.price(n, r);
        }
        int victim = NOTHING;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, held = draft.heldCount(n); i < held; i++) {
            int c = draft.held(n, i);
            double worth = draft.worth(c, size);
            // There are always two dimensions, and seldom more.
            double weight = size[0] * price[0] + size[1] * price[1];
            double relief = relief(0) + relief(1);
            for (int r = 2; r < size.length; r++) {
                weight += size[r] * price[r];
                relief += relief(r);
            }
            double loss = worth - (1 + SHORT) * relief - resale * (weight - relief);
            if (loss < least && relief > 0 && !draft.isFlipped(c)) {
                least = loss;
                victim = c;
            }
        }
        return victim;
    }

    private double relief(int r) {
        return (size[r] < lack[r] ? size[r] : lack[r]) * price[r];
    }

    /** A random one of those that agree with the flips so far. */
    private boolean takeListedSet(int n) {
        int[][] sets = problem.listedSets(n);
        for (int i = 0, first = dice.below(sets.length); i < sets.length; i++) {
            int[] set = sets[(first + i) % sets.length];
            int[] changes = IntStream.range(problem.start(n), problem.end(n))
                    .filter(c -> (Arrays.binarySearch(set, c) >= 0) != draft.isOpen(c))
                    .toArray();
            if (Arrays.stream(changes).noneMatch(draft::isFlipped)) {
                Arrays.stream(changes).forEach(draft::flip);
                return true;
            }
        }
        return false;
    }

    /** Adds from the shortlist, but no service that the move changes already, since its estimate would be off. */
    private void refill(int n) {
        int most = problem.isListed(n) ? 0 : draft.isRough() ? dice.below(MOST_ROUGH_ADDS + 1) : MOST_FLIPS;
        for (int i = 0, listed = shortlist.count(n); i < listed && most > 0; i++) {
            int c = shortlist.candidate(n, i);
            if (isFreeToOpen(c) && draft.isWorthAdding(c) && !changes(problem.service(c))) {
                draft.flip(c);
                most--;
            }
        }
    }

    private boolean changes(int service) {
        for (int i = 0; i < draft.flipCount(); i++) {
            if (problem.service(draft.flipAt(i)) == service) {
                return true;
            }
        }
        return false;
    }
}
