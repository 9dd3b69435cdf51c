package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;
import dev.edgecache.scenario.Method;

/** Finds a placement for the whole network, with a proven bound, by the method that the options name. */
public final class Search {
    private final Problems problems;
    private final Parallel parallel;

    public Search(Problems problems, Parallel parallel) {
        this.problems = problems;
        this.parallel = parallel;
    }

    /** The bound holds for this grouping alone, and under the best-channel rule it is the tighter for that. */
    public Found run(Grouping grouping, boolean[] start, Effort effort, Watcher watcher) {
        Cutter.Cut cut = problems.whole(grouping, view(effort));
        Tune.log("cut");
        boolean priceTheRule = !problems.candidates().network().leastCost();
        return run(
                cut,
                grouping,
                start,
                new Bound(cut, priceTheRule, start, parallel, effort.deadline()),
                effort,
                watcher);
    }

    /** All stations as one group, under a bound that holds for every grouping. */
    public Found runUnder(Bound bound, boolean[] start, Effort effort, Watcher watcher) {
        return run(
                problems.whole(Grouping.ALL_TOGETHER, view(effort)),
                Grouping.ALL_TOGETHER,
                start,
                bound,
                effort,
                watcher);
    }

    /** It starts from what is cached today wherever that is feasible, and from {@code start} elsewhere. */
    private Found run(Cutter.Cut cut, Grouping grouping, boolean[] start, Bound bound, Effort effort, Watcher watcher) {
        Candidates all = problems.candidates();
        var best = new Incumbent(all, cut, all.today(start), bound, effort.targetGap());
        if (effort.options().method() != Method.AUTO) {
            return Sampling.run(problems, cut, best, effort, parallel, watcher);
        }
        best.offer(cut.problem().read(start));
        Tune.log("incumbent");
        return new Annealing(problems, cut, grouping, effort, parallel).run(best, watcher);
    }

    static Cutter.View view(Effort effort) {
        return effort.options().method() == Method.AUTO ? Cutter.View.SEARCH : Cutter.View.COMPLETE;
    }
}
