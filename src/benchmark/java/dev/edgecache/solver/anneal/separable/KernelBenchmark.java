package dev.edgecache.solver.anneal.separable;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Method;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.solver.anneal.Temperatures;
import dev.edgecache.solver.budget.Deadline;
import dev.edgecache.solver.gibbs.GibbsSampler;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.State;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;

/** The search's inner steps on the city sample, from a local optimum and midway through cooling. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class KernelBenchmark {
    private final Deadline never = Deadline.never();
    private final SplittableRandom random = new SplittableRandom(1);

    @Param("1000")
    int stations;

    private Problem problem;
    private State state;
    private double temperature;
    private SeparableAnnealer annealer;
    private GibbsSampler sampler;
    private GainTracker tracker;

    @Setup
    public void setUp() {
        Parallel parallel = Parallel.callerOnly();
        var problems = new Subproblems(
                new Network(CitySample.of(stations).generate(1, Association.BEST_CHANNEL), parallel), parallel);
        problem = problems.whole(Grouping.ALL_TOGETHER, View.SEARCH);
        annealer = new SeparableAnnealer(problem.stateOf(problems.candidates().leastPlacement()), station -> 1, 1);
        annealer.descend(problem.leastChange(), never);
        state = annealer.tracker().state();
        var temperatures = new Temperatures(state);
        temperature = Math.sqrt(temperatures.first(null) * temperatures.last(null));
        sampler = new GibbsSampler(state, problems.coloring(), Method.CPGS, 1, temperature, parallel);
        tracker = new GainTracker(state);
    }

    @Benchmark
    public int annealerSweep() {
        return annealer.cool(1, temperature, temperature, never);
    }

    @Benchmark
    public void gibbsSweep() {
        sampler.sweep(never);
    }

    /** There and back, so that the state stays a good one. */
    @Benchmark
    @OperationsPerInvocation(2)
    public double flip() {
        int candidate = random.nextInt(problem.candidateCount());
        tracker.flip(candidate);
        tracker.flip(candidate);
        return tracker.value();
    }

    @Benchmark
    public double recount() {
        return new GainTracker(state).value();
    }
}
