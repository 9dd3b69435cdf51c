package dev.edgecache.solver.anneal.coupled;

import dev.edgecache.model.StationRules;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.problem.Occupancy;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The last descent of a plan, which tries every single change. It makes each that gains, and each that costs nothing and
 * brings the plan nearer to what is cached today.
 */
public final class Polish {
    /** Of a candidate's cost: a smaller change is rounding. */
    private static final double ROUNDING = 1e-12;

    /** Rounding could make two changes take turns for ever. */
    private static final int MOST_PASSES = 50;

    private final Problem problem;
    private final @Nullable Trial trial;
    private final State state;

    private Polish(State start) {
        problem = start.problem();
        trial = problem.isCoupled() ? new Trial(start, start.exactAssignment()) : null;
        state = trial == null ? start.copy() : trial.state();
    }

    /** Past the deadline it makes one pass, over the changes towards today alone. */
    public static State run(State start, Deadline deadline) {
        var polish = new Polish(start);
        boolean changed = true;
        for (int pass = 0; changed && pass < MOST_PASSES && (pass == 0 || !deadline.passed()); pass++) {
            changed = false;
            for (int n = 0; n < polish.problem.stationCount(); n++) {
                changed |= polish.visit(n, deadline.passed());
            }
        }
        return polish.trial == null ? polish.state : polish.trial.result();
    }

    private boolean visit(int n, boolean onlyTowardsToday) {
        StationRules rules = problem.candidates().network().rules(problem.networkStation(n));
        Occupancy station = trial == null ? new Occupancy(state, n) : trial.station(n);
        boolean changed = false;
        for (int c = problem.start(n); c < problem.end(n); c++) {
            if (state.isOpen(c) || station.hasRoomFor(c) || problem.isListed(n)) {
                boolean towardsToday = state.isOpen(c) != rules.cachesToday(problem.service(c));
                changed |= (towardsToday || !onlyTowardsToday)
                        && isListedIfFlipped(n, c)
                        && flip(station, c, towardsToday);
            }
        }
        return changed;
    }

    private boolean isListedIfFlipped(int n, int flipped) {
        if (!problem.isListed(n)) {
            return true;
        }
        int[] set = IntStream.range(problem.start(n), problem.end(n))
                .filter(c -> state.isOpen(c) != (c == flipped))
                .toArray();
        return Arrays.stream(problem.listedSets(n)).anyMatch(listed -> Arrays.equals(listed, set));
    }

    private boolean flip(Occupancy station, int c, boolean towardsToday) {
        double rounding = ROUNDING * problem.cost(c) + (trial == null ? Double.MIN_NORMAL : trial.rounding());
        double threshold = towardsToday ? -rounding : 2 * rounding + problem.leastChange();
        if (trial != null) {
            trial.flip(c);
            return trial.decide(threshold);
        }
        boolean opens = !state.isOpen(c);
        if ((opens ? state.gain(c) : -state.gain(c)) <= threshold) {
            return false;
        }
        state.set(c, opens);
        station.change(c, opens);
        return true;
    }
}
