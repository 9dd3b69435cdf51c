package dev.edgecache.solver.anneal.separable;

import dev.edgecache.solver.problem.Coloring;
import dev.edgecache.solver.problem.Problem;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The stations of a problem, colour after colour, in tasks for the threads. Tasks of one colour share no demand. */
final class ColorClasses {
    private static final int MOST_STATIONS_PER_TASK = 8;
    /** So that a thread seldom waits long for the last task of a colour. */
    private static final int TASKS_PER_THREAD = 3;

    private final Parallel parallel;
    private final List<int[]> tasks = new ArrayList<>();
    private final int[] colorEnds;

    ColorClasses(Problem problem, Coloring coloring, Parallel parallel) {
        this.parallel = parallel;
        Buckets byColor = Buckets.grouping(
                problem.stationCount(), coloring.count(), n -> coloring.colorOf(problem.networkStation(n)));
        colorEnds = new int[byColor.count()];
        for (int color = 0; color < colorEnds.length; color++) {
            int[] stations = byColor.toArray(color);
            int each = Math.max(
                    1, Math.min(MOST_STATIONS_PER_TASK, stations.length / (TASKS_PER_THREAD * parallel.threads())));
            for (int from = 0; from < stations.length; from += each) {
                tasks.add(Arrays.copyOfRange(stations, from, Math.min(stations.length, from + each)));
            }
            colorEnds[color] = tasks.size();
        }
    }

    void forEachTask(Consumer<int[]> work) {
        parallel.inPhases(colorEnds, task -> work.accept(tasks.get(task)));
    }
}
