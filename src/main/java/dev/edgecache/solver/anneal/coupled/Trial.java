package dev.edgecache.solver.anneal.coupled;

import dev.edgecache.model.load.Assignment;
import dev.edgecache.model.load.SoftAssignment;
import dev.edgecache.solver.anneal.Recount;
import dev.edgecache.solver.problem.FleetTally;
import dev.edgecache.solver.problem.Ledger;
import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import java.util.stream.IntStream;

/**
 * The state of a coupled problem, in which a move is tried and then kept or taken back. Flips first change only what is
 * cheap to change, room and rules, so that a move can be put together; the demands follow in {@link #decide}.
 *
 * <p>The fleet's rules come first: a move that takes the state nearer to them is kept whatever it costs, and none
 * takes it further away. The budget also has a logarithmic barrier, which makes outlay dearer as it runs out.
 * Otherwise it would be spent at once, and only moves that left the outlay as it is could be made.
 */
final class Trial {
    private final Problem problem;
    private final State state;
    private final Ledger ledger;
    private final FleetTally tally;
    private final Recount recount;
    private final double perPeriod;
    private final boolean[] flipped;
    private final int[] flips;
    private Assignment assignment;
    private int flipCount;
    private double barrier;

    /** What the open candidates are worth apart from the demands, and the same before the move. */
    private double ownValue;

    private double ownValueBefore;
    private double outlayBefore;
    private double violationBefore;

    Trial(State start, Assignment assignment) {
        problem = start.problem();
        ledger = new Ledger(start);
        state = ledger.state();
        this.assignment = assignment;
        tally = ledger.tally();
        recount = new Recount(problem);
        perPeriod = problem.candidates().perPeriod(1);
        flipped = new boolean[problem.candidateCount()];
        flips = new int[problem.candidateCount()];
        ownValue = IntStream.range(0, problem.candidateCount())
                        .filter(state::isOpen)
                        .mapToDouble(problem::ownValue)
                        .sum()
                - perPeriod * state.layerOutlay();
        begin();
    }

    /** Not to be written. */
    State state() {
        return state;
    }

    Occupancy station(int n) {
        return ledger.station(n);
    }

    FleetTally tally() {
        return tally;
    }

    Assignment assignment() {
        return assignment;
    }

    /** From now on the demands are routed exactly. */
    void routeExactly() {
        if (assignment instanceof SoftAssignment) {
            assignment = result().exactAssignment();
        }
    }

    /** Only where the demands are routed exactly. */
    double value() {
        return ownValue + assignment.value();
    }

    /** What the running sums may be off by in one move. */
    double rounding() {
        return 16 * Math.ulp(Math.abs(ownValue) + Math.abs(assignment.value()));
    }

    /** A copy of the state, with what the assignment knows of its routing. */
    State result() {
        return state.copy().routedAs(assignment);
    }

    /** The barrier is this many units of cost for each factor of e in what is left of the budget. */
    void setBarrier(double weight) {
        barrier = problem.fleet().hasBudget() ? weight : 0;
    }

    private double budgetLeft(double outlay) {
        return Math.max(0, problem.fleet().budget() - outlay) + tally.meanOutlay();
    }

    /** What the candidate's fetching costs beyond its own value, given the outlay for the layers that it alone needs. */
    double fetchCharge(int candidate, double layerOutlay) {
        double charge = perPeriod * layerOutlay;
        return barrier == 0
                ? charge
                : charge + barrier / budgetLeft(outlayBefore) * (problem.fleet().outlay(candidate) + layerOutlay);
    }

    boolean isFlipped(int candidate) {
        return flipped[candidate];
    }

    int flipCount() {
        return flipCount;
    }

    int flipAt(int index) {
        return flips[index];
    }

    /** At most once in a move. */
    void flip(int candidate) {
        flipped[candidate] = true;
        flips[flipCount++] = candidate;
        toggle(candidate);
    }

    private void toggle(int c) {
        int sign = state.isOpen(c) ? -1 : 1;
        ownValue += sign * (problem.ownValue(c) - perPeriod * ledger.flip(c));
    }

    /**
     * Ends the move, and says whether it was kept.
     *
     * @param threshold what it must add to the value
     *
     */
    boolean decide(double threshold) {
        double further = tally.violation() - violationBefore;
        if (flipCount == 0 || further > 0) {
            cancel();
            return false;
        }
        double change = ownValue
                - ownValueBefore
                + (barrier == 0 ? 0 : barrier * StrictMath.log(budgetLeft(tally.outlay()) / budgetLeft(outlayBefore)));
        double floor = further == 0 ? assignment.value() + (threshold - change) : Double.NEGATIVE_INFINITY;
        // What closes goes first, so that what opens finds its room and its demands free.
        for (int i = 0; i < 2 * flipCount; i++) {
            int c = flips[i < flipCount ? i : i - flipCount];
            if (state.isOpen(c) == (i >= flipCount)) {
                assignment.toggle(c);
            }
        }
        if (!assignment.settle(floor)) {
            assignment.rollBack();
            cancel();
            return false;
        }
        assignment.commit();
        if (tally.isInDoubt()) {
            tally.setOutlay(new FleetTally(state).outlay());
        }
        begin();
        assert matchesRecount();
        return true;
    }

    /** Ends a move before the demands have seen it. */
    void cancel() {
        for (int i = flipCount - 1; i >= 0; i--) {
            toggle(flips[i]);
        }
        ownValue = ownValueBefore;
        tally.setOutlay(outlayBefore);
        begin();
    }

    private void begin() {
        while (flipCount > 0) {
            flipped[flips[--flipCount]] = false;
        }
        ownValueBefore = ownValue;
        outlayBefore = tally.outlay();
        violationBefore = tally.violation();
    }

    /** For the assert mode. */
    private boolean matchesRecount() {
        if (!(assignment instanceof SoftAssignment) && recount.isDue()) {
            recount.check("the value", value(), state.copy().value());
        }
        return true;
    }
}
