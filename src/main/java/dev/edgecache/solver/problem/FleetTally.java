package dev.edgecache.solver.problem;

import java.util.stream.IntStream;

/** A state's copies and outlay against its {@link FleetRows}, while candidates open and close. */
public final class FleetTally {
    private final FleetRows rows;
    private final int[] copies;
    private final double meanOutlay;
    private int wrongCopies;
    private int missing;
    private double outlay;

    public FleetTally(State state) {
        Problem problem = state.problem();
        rows = problem.fleet();
        copies = new int[rows.count()];
        IntStream.range(0, copies.length).forEach(rule -> count(rule, 1));
        double all = IntStream.range(0, problem.layers().count())
                .mapToDouble(problem.layers()::outlay)
                .sum();
        for (int c = 0; c < problem.candidateCount() && !rows.isEmpty(); c++) {
            all += rows.outlay(c);
            if (state.isOpen(c)) {
                change(c, 1, 0);
            }
        }
        meanOutlay = Math.max(Double.MIN_NORMAL, all / Math.max(1, problem.candidateCount()));
        outlay += rows.hasBudget() ? state.layerOutlay() : 0;
    }

    /** {@code layerOutlay} is that of the shared layers that come or go with the candidate. */
    public void change(int candidate, int sign, double layerOutlay) {
        if (rows.isEmpty()) {
            return;
        }

        for (int i = rows.rulesOf().start(candidate); i < rows.rulesOf().end(candidate); i++) {
            int rule = rows.rulesOf().at(i);
            count(rule, -1);
            copies[rule] += sign;
            count(rule, 1);
        }
        outlay += sign * (rows.outlay(candidate) + layerOutlay);
    }

    private void count(int rule, int sign) {
        int lacking = Math.max(0, rows.min(rule) - copies[rule]);
        int excused = rows.isBestEffort(rule) ? lacking : 0;
        missing += sign * excused;
        wrongCopies += sign * (lacking - excused + Math.max(0, copies[rule] - rows.max(rule)));
    }

    public int copies(int rule) {
        return copies[rule];
    }

    /** By how much a {@link #change} would raise the copies that are missing or too many. */
    public int wrongCopiesChange(int candidate, int sign) {
        int change = 0;
        for (int i = 0; copies.length > 0 && i < rows.rulesOf().size(candidate); i++) {
            int rule = rows.rulesOf().at(rows.rulesOf().start(candidate) + i);
            change += wrongCopies(rule, copies[rule] + sign) - wrongCopies(rule, copies[rule]);
        }
        return change;
    }

    private int wrongCopies(int rule, int count) {
        return Math.max(0, rows.min(rule) - count) + Math.max(0, count - rows.max(rule));
    }

    public double outlay() {
        return outlay;
    }

    /** For an outlay that is known better than the running sum has it. */
    public void setOutlay(double known) {
        outlay = known;
    }

    /** Of one candidate. */
    public double meanOutlay() {
        return meanOutlay;
    }

    /**
     * How far the rules are from being met. Up to {@link FleetRows#mostMissing} it is the copies that best-effort rules
     * miss. Any other breach ranks behind all that: by its wrong copies, and less than a half for any excess outlay.
     */
    public double violation() {
        double breach = wrongCopies + excess() / (excess() + meanOutlay) / 2;
        return breach > 0 ? 2.0 * rows.mostMissing() + breach : missing;
    }

    private double excess() {
        return Math.max(0, outlay - rows.budget());
    }

    /** Whether the outlay is past the budget by so little that rounding may be the cause. */
    public boolean isInDoubt() {
        return excess() > 0 && excess() < 1e-9 * meanOutlay;
    }
}
