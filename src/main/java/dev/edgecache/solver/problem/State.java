package dev.edgecache.solver.problem;

import static java.util.Objects.requireNonNull;

import dev.edgecache.model.load.Assignment;
import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.model.load.SoftAssignment;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which candidates of one {@link Problem} are open. A placement of the whole network is something else: a flag for each
 * of its {@link Candidates}.
 */
public final class State {
    private final Problem problem;

    /** After the candidates come those that are always open: the demands' fallback, and the {@link Problem#pins}. */
    private final boolean[] open;

    /** Under limits on load, routing is dear, so it is kept until the state changes. */
    private @Nullable Routed routed;

    private double @Nullable [] estimatedPrices;

    @SuppressWarnings("ArrayRecordComponent")
    private record Routed(double saving, double[] loadPrices) {}

    State(Problem problem, boolean[] open) {
        this.problem = problem;
        this.open = open;
    }

    public Problem problem() {
        return problem;
    }

    public boolean isOpen(int candidate) {
        return open[candidate];
    }

    public void set(int candidate, boolean isOpen) {
        open[candidate] = isOpen;
        forget();
    }

    /** Makes the station hold the first {@code count} of these candidates, and no other. */
    public void assign(int station, int[] set, int count) {
        forget();
        Arrays.fill(open, problem.start(station), problem.end(station), false);
        for (int i = 0; i < count; i++) {
            open[set[i]] = true;
        }
    }

    public State copy() {
        var copy = new State(problem, open.clone());
        copy.routed = routed;
        copy.estimatedPrices = estimatedPrices;
        return copy;
    }

    /** It only writes where it must, since the threads of a Gibbs sampler share one state. */
    private void forget() {
        if (routed != null) {
            routed = null;
        }
    }

    /** Takes over what the other state has at these stations. */
    public void copyFrom(State other, int fromStation, int toStation) {
        forget();
        int from = problem.start(fromStation);
        System.arraycopy(other.open, from, open, from, problem.start(toStation) - from);
    }

    public boolean isSameAs(State other) {
        return Arrays.equals(open, other.open);
    }

    public void copyFrom(State other) {
        copyFrom(other, 0, problem.stationCount());
        routed = other.routed;
    }

    /** The first option from here on whose candidate is open. */
    public int firstOpen(int option) {
        return problem.options().firstOpen(option, open);
    }

    /** By demand. */
    public int[] firstOpenOfEach() {
        return problem.options().firstOpenOfEach(open);
    }

    /** The saving beyond {@link Problem#fixedSaving}, counted afresh. */
    public double value() {
        double value = 0;
        for (int c = 0; c < problem.candidateCount(); c++) {
            value += open[c] ? problem.ownValue(c) : 0;
        }
        value -= problem.candidates().perPeriod(layerOutlay());
        if (problem.limitsLoad()) {
            return value + routed().saving;
        }
        for (int option : firstOpenOfEach()) {
            value += problem.options().saving(option);
        }
        return value;
    }

    /** Of the shared layers that the open candidates need. */
    public double layerOutlay() {
        return problem.layers().count() == 0
                ? 0
                : IntStream.range(0, problem.stationCount())
                        .mapToDouble(n -> new Occupancy(this, n).layerOutlay())
                        .sum();
    }

    private Routed routed() {
        if (routed == null) {

            routedAs(exactAssignment());
        }
        return requireNonNull(routed);
    }

    /** Spares routing the state again. The assignment is of this very state, and settled. */
    public State routedAs(Assignment assignment) {
        if (assignment instanceof SoftAssignment soft) {
            return withLoadPrices(soft::steadyPrice);
        }
        if (problem.limitsLoad()) {
            routed = new Routed(
                    assignment.value(),
                    IntStream.range(0, problem.stationCount())
                            .mapToDouble(assignment::price)
                            .toArray());
        }
        return this;
    }

    /** Routes it now, where that is dear, so that {@link #value} need not. */
    public void route() {
        if (problem.limitsLoad()) {
            routed();
        }
    }

    /** A new one, of a problem that {@link Problem#isCoupled}. */
    public Assignment exactAssignment() {
        double[] guessed =
                routed != null ? routed.loadPrices : estimatedPrices != null ? estimatedPrices : new double[0];
        return Assignment.exact(problem.limits(), open, problem.needsFlow(), guessed);
    }

    public SoftAssignment softAssignment() {
        return new SoftAssignment(problem.limits(), open, this::loadPrice);
    }

    /** What one more unit of the station's limit would save: exactly once the state has been routed, else as estimated. */
    public double loadPrice(int station) {
        if (!problem.limitsLoad()) {
            return 0;
        }
        return Math.max(
                0, routed == null && estimatedPrices != null ? estimatedPrices[station] : routed().loadPrices[station]);
    }

    /** Spares routing the state only to learn its prices. They are by station. */
    public State withLoadPrices(IntToDoubleFunction estimate) {
        estimatedPrices =
                IntStream.range(0, problem.stationCount()).mapToDouble(estimate).toArray();
        return this;
    }

    /** How far the state is from meeting the fleet's rules. 0 if it meets them. */
    public double violation() {
        return problem.fleet().isEmpty() ? 0 : new FleetTally(this).violation();
    }

    /** The value with the candidate less the value without it, counted afresh, as if nothing were coupled. */
    public double gain(int candidate) {
        DemandOptions options = problem.options();
        double gain = problem.ownValue(candidate);
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            int own = options.optionOfUse(use);
            int first = firstOpen(options.start(options.demandOfUse(use)));
            if (first >= own) {
                gain += options.saving(own) - options.saving(first == own ? firstOpen(own + 1) : first);
            }
        }
        return gain;
    }

    /** Sets the problem's stations in a placement of the whole network. */
    public void writeTo(boolean[] placement) {
        problem.write(open, placement);
    }
}
