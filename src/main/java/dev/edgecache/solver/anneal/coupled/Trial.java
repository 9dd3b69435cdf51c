package dev.edgecache.solver.anneal.coupled;

import dev.edgecache.model.load.Assignment;
import dev.edgecache.model.load.SoftAssignment;
import dev.edgecache.solver.anneal.Recount;
import dev.edgecache.solver.anneal.moves.Draft;
import dev.edgecache.solver.anneal.moves.Shortlist;
import dev.edgecache.solver.knapsack.CapacityPrices;
import dev.edgecache.solver.problem.FleetTally;
import dev.edgecache.solver.problem.Ledger;
import dev.edgecache.solver.problem.Occupancy;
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
final class Trial extends Draft {
    private static final double PRICE_RATE = 0.1;

    private final State state;
    private final Ledger ledger;
    private final FleetTally tally;
    private final Recount recount;
    private final double perPeriod;
    private final double[] size;
    private final CapacityPrices prices;

    /** By candidate, as of its station's last {@link #estimate}, without its shared layers. */
    private final double[] gain;

    /** What it is worth to bring a replica rule one copy nearer: more than any candidate gains. */
    private final double ruleWorth;

    private Assignment assignment;
    private double barrier;

    /** What the open candidates are worth apart from the demands, and the same before the move. */
    private double ownValue;

    private double ownValueBefore;
    private double outlayBefore;
    private double violationBefore;

    Trial(State start, Assignment assignment) {
        super(start.problem());
        ledger = new Ledger(start);
        state = ledger.state();
        this.assignment = assignment;
        tally = ledger.tally();
        recount = new Recount(problem);
        perPeriod = problem.candidates().perPeriod(1);
        size = new double[problem.sizes().dimensions()];
        gain = new double[problem.candidateCount()];
        prices = new CapacityPrices(problem);
        double dearest =
                IntStream.range(0, gain.length).mapToDouble(problem::cost).max().orElse(0);
        ruleWorth = problem.fleet().count() == 0 ? 0 : 1e9 * problem.largestSaving() + 1e3 * dearest + 1;
        ownValue = IntStream.range(0, problem.candidateCount())
                        .filter(state::isOpen)
                        .mapToDouble(problem::ownValue)
                        .sum()
                - perPeriod * state.layerOutlay();
        mark();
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

    /** Estimates the station's gains as if a unit of its load cost {@code ownPrice}, and lists the best for their size. */
    void estimate(int n, double ownPrice, Shortlist shortlist) {
        shortlist.clear(n);
        station(n).recount();
        for (int c = problem.start(n), end = problem.end(n); c < end; c++) {
            gain[c] = problem.ownValue(c) + assignment.estimateGain(c, ownPrice);
            double worth = state.isOpen(c) || (gain[c] <= 0 && ruleWorth == 0) ? 0 : worth(c, size);
            if (worth > 0) {
                shortlist.offer(n, c, worth / weight(n));
            }
        }
        prices.adjust(n, gain, PRICE_RATE);
    }

    /** Of {@link #size}: its share of each resource, the more the fuller that is. */
    private double weight(int n) {
        double weight = 1e-3;
        for (int r = 0; r < size.length; r++) {
            double used = 1 - free(n, r) / problem.sizes().room(n, r);
            weight += (0.1 + used * used) * size[r] / problem.sizes().room(n, r);
        }
        return weight;
    }

    @Override
    protected double worth(int c, double[] marginalSize) {
        int sign = state.isOpen(c) ? -1 : 1;
        double layerOutlay = station(problem.station(c)).marginal(c, sign < 0, marginalSize);
        double ofBudget = barrier == 0
                ? 0
                : barrier / budgetLeft(outlayBefore) * (problem.fleet().outlay(c) + layerOutlay);
        return gain[c] - perPeriod * layerOutlay - ofBudget - sign * ruleWorth * tally.wrongCopiesChange(c, sign);
    }

    @Override
    protected boolean isWorthAdding(int c) {
        return (gain[c] > 0 || ruleWorth > 0) && worth(c, size) > 0 && fits(problem.station(c));
    }

    @Override
    protected boolean isWorthTakingOver(int from, int to) {
        return worth(to, size) + gain[from] > 0 && fits(problem.station(to));
    }

    private boolean fits(int n) {
        for (int r = 0; r < size.length; r++) {
            if (size[r] > free(n, r)) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected int counterpart(int c, int other) {
        return problem.find(other, problem.service(c));
    }

    @Override
    protected boolean isOpen(int c) {
        return state.isOpen(c);
    }

    @Override
    protected int heldCount(int n) {
        return station(n).count();
    }

    @Override
    protected int held(int n, int index) {
        return station(n).held(index);
    }

    @Override
    protected double free(int n, int dimension) {
        return station(n).free(dimension);
    }

    @Override
    protected double price(int station, int dimension) {
        // Where nothing gains, room has no price, and yet a victim must be found.
        return prices.price(station, dimension) + 1e-12;
    }

    @Override
    protected boolean isRough() {
        return true;
    }

    @Override
    protected void toggle(int c) {
        int sign = state.isOpen(c) ? -1 : 1;
        ownValue += sign * (problem.ownValue(c) - perPeriod * ledger.flip(c));
    }

    @Override
    public boolean decide(double threshold) {
        int flipCount = flipCount();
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
            int c = flipAt(i < flipCount ? i : i - flipCount);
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
        mark();
        assert matchesRecount();
        return true;
    }

    @Override
    protected void cancel() {
        for (int i = flipCount() - 1; i >= 0; i--) {
            toggle(flipAt(i));
        }
        ownValue = ownValueBefore;
        tally.setOutlay(outlayBefore);
        mark();
    }

    private void mark() {
        forgetFlips();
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
