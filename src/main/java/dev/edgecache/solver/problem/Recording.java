package dev.edgecache.solver.problem;

import dev.edgecache.model.Network;
import dev.edgecache.model.StationRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The course of a search, for the trace: its savings, thinned, and how often each candidate was held. */
public final class Recording {
    private static final int MOST_POINTS = 1_000;

    /** Where the end is not known, the second half starts at the nearest of marks that lie this far apart. */
    private static final double MARK_SPACING = 1.1;

    public record Point(long sweep, double saving) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Mark(long sweep, long[] held) {}

    /**
     * What only a Gibbs sampler has.
     *
     * @param rounds points whose {@code sweep} counts rounds
     * @param first like {@link #marginals}, the sampling probabilities over the first sweeps
     */
    public record Chain(List<Point> rounds, List<Map<Integer, Double>> first, List<Map<Integer, Double>> last) {}

    private final Problem problem;
    private final long plannedHalf;
    private final long[] held;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private @Nullable Chain chain;
    private State last;
    private long sweeps;
    private long records;
    private long stride = 1;

    public Recording(State start, long plannedSweeps) {
        problem = start.problem();
        plannedHalf = plannedSweeps / 2;
        held = new long[problem.candidateCount()];
        last = start.copy();
        marks.add(new Mark(0, held.clone()));
        points.add(point());
    }

    /** {@code state} stands for the last {@code count} sweeps. */
    public void record(int count, State state) {
        last = state.copy();
        for (int c = 0; c < held.length; c++) {
            held[c] += state.isOpen(c) ? count : 0;
        }
        sweeps += count;
        if (sweeps == plannedHalf || sweeps > MARK_SPACING * marks.get(marks.size() - 1).sweep) {
            marks.add(new Mark(sweeps, held.clone()));
        }
        while (marks.size() > 1 && marks.get(1).sweep <= sweeps / 2) {
            marks.remove(0);
        }
        if (count > 0 && ++records % stride == 0) {
            points.add(point());
        }
        if (points.size() == MOST_POINTS) {
            List<Point> kept = IntStream.range(0, MOST_POINTS / 2)
                    .mapToObj(i -> points.get(2 * i))
                    .toList();
            points.clear();
            points.addAll(kept);
            stride *= 2;
        }
    }

    private Point point() {
        return new Point(sweeps, problem.fixedSaving() + last.value());
    }

    public List<Point> points() {
        boolean ended = points.get(points.size() - 1).sweep == sweeps;
        return ended
                ? List.copyOf(points)
                : Stream.concat(points.stream(), Stream.of(point())).toList();
    }

    /** By station and service, the share of the second half of the sweeps in which it was held, if above 0. */
    public List<Map<Integer, Double>> marginals() {
        Mark half = marks.get(0);
        return byStation(c -> sweeps == half.sweep
                ? (last.isOpen(c) ? 1 : 0)
                : (held[c] - half.held[c]) / (double) (sweeps - half.sweep));
    }

    /** The probabilities are by candidate. */
    public void recordChain(List<Point> rounds, IntToDoubleFunction first, IntToDoubleFunction latest) {
        chain = new Chain(rounds, byStation(first), byStation(latest));
    }

    public @Nullable Chain chain() {
        return chain;
    }

    private List<Map<Integer, Double>> byStation(IntToDoubleFunction shareOfCandidate) {
        Network network = problem.candidates().network();
        List<Map<Integer, Double>> shares = new ArrayList<>();
        for (int n = 0; n < network.stations().count(); n++) {
            Map<Integer, Double> always = new TreeMap<>();
            StationRules rules = network.rules(n);
            Arrays.stream(rules.available() ? rules.pinned() : rules.today()).forEach(k -> always.put(k, 1.0));
            shares.add(always);
        }

        for (int c = 0; c < held.length; c++) {
            double share = shareOfCandidate.applyAsDouble(c);
            if (share > 0) {
                shares.get(problem.networkStation(problem.station(c))).put(problem.service(c), share);
            }
        }
        return shares;
    }
}
