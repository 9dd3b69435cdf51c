package dev.edgecache.placement;

import dev.edgecache.network.Grouping;
import dev.edgecache.network.Parallel;
import dev.edgecache.scenario.Method;

/** Finds a placement for the whole network, with a proven bound, by the method that the options name. */
public final class Search {
    private static final int STEPS_AFTERWARDS = 80;

    private final Problems problems;
    private final Parallel parallel;

    public Search(Problems problems, Parallel parallel) {
        this.problems = problems;
        this.parallel = parallel;
    }

    /** The bound holds for this grouping alone, and under the best-channel rule it is the tighter for that. */
    public Found run(Grouping grouping, boolean[] start, Effort effort, Watcher watcher) {
        return underOwnBound(problems.whole(grouping, view(effort)), grouping, start, effort, watcher);
    }

    private Found underOwnBound(Cutter.Cut cut, Grouping grouping, boolean[] start, Effort effort, Watcher watcher) {
        boolean priceTheRule = !problems.candidates().network().leastCost();
        return search(
                cut,
                grouping,
                start,
                new Bound(cut, priceTheRule, start, parallel, effort.deadline()),
                effort,
                watcher);
    }

    /** All stations as one group, under a bound that holds for every grouping and is lowered on the way. */
    public Found runUnder(Bound bound, boolean[] start, Effort effort, Watcher watcher) {
        Cutter.Cut cut = problems.whole(Grouping.ALL_TOGETHER, view(effort));
        if (!Proof.suits(cut.problem()) || effort.targetGap() > 0) {
            return search(cut, Grouping.ALL_TOGETHER, start, bound, effort, watcher);
        }
        // A small network is done far sooner under its own bound, by which its optimum can be proven.
        Found found = underOwnBound(
                cut,
                Grouping.ALL_TOGETHER,
                start,
                effort.until(effort.deadline().share(0.9)),
                watcher);
        double saving = cut.fixedSaving() + cut.problem().value(cut.problem().read(found.placement()));
        bound.lower(found.placement(), saving, STEPS_AFTERWARDS, 0, effort.deadline());
        return new Found(found.placement(), bound.value(), found.sweeps(), found.ending(), null);
    }

    /** It starts from what is cached today wherever that is feasible, and from {@code start} elsewhere. */
    private Found search(
            Cutter.Cut cut, Grouping grouping, boolean[] start, Bound bound, Effort effort, Watcher watcher) {
        Candidates all = problems.candidates();
        var best = new Incumbent(all, cut, all.today(start), bound, effort);
        if (effort.options().method() != Method.AUTO) {
            return Sampling.run(problems, cut, best, cut.problem().read(start), effort, parallel, watcher);
        }
        best.offer(cut.problem().read(start));
        return new Annealing(problems, cut, best, effort, watcher).run(grouping, parallel);
    }

    static Cutter.View view(Effort effort) {
        return effort.options().method() == Method.AUTO ? Cutter.View.SEARCH : Cutter.View.COMPLETE;
    }
}
