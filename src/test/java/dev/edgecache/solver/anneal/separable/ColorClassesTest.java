package dev.edgecache.solver.anneal.separable;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.scenario.Association;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.solver.problem.View;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

class ColorClassesTest {
    private static final int THREADS = 16;

    /** Counted in options. Each task goes to the thread that is free first, and a colour lasts until its last has ended. */
    @Test
    void aPassOverTheCityDividesAmongSixteenThreads() {
        var network = new Network(CitySample.of(1_000).generate(1, Association.BEST_CHANNEL), Parallel.callerOnly());
        var problems = new Subproblems(network, Parallel.callerOnly());
        Problem problem = problems.whole(Grouping.ALL_TOGETHER, View.SEARCH);
        Queue<int[]> tasks = new ConcurrentLinkedQueue<>();
        try (var parallel = new Parallel(THREADS)) {
            new ColorClasses(problem, problems.coloring(), parallel).forEachTask(tasks::add);
        }

        int criticalPath = tasks.stream()
                .sorted(Comparator.comparingInt(task -> task[0]))
                .collect(groupingBy(task -> problems.coloring().colorOf(problem.networkStation(task[0]))))
                .values()
                .stream()
                .mapToInt(ofColor -> makespan(problem, ofColor))
                .sum();

        assertThat(tasks.stream().flatMapToInt(Arrays::stream)).hasSize(1_000).doesNotHaveDuplicates();
        assertThat(tasks.stream().mapToInt(task -> work(problem, task)).sum()).isGreaterThan(12 * criticalPath);
    }

    private static int makespan(Problem problem, List<int[]> tasks) {
        var ends = new PriorityQueue<>(Collections.nCopies(THREADS, 0));
        tasks.forEach(task -> ends.add(ends.remove() + work(problem, task)));
        return Collections.max(ends);
    }

    private static int work(Problem problem, int[] stations) {
        return Arrays.stream(stations)
                .map(n -> problem.options().firstUse(problem.end(n))
                        - problem.options().firstUse(problem.start(n)))
                .sum();
    }
}
