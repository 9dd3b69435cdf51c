package dev.edgecache.solver.problem;

import dev.edgecache.model.Grouping;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** What adding or dropping each single service would cost, in one pass. Not for {@link Candidates#areCoupled}. */
public final class ToggleCosts {
    private final Candidates all;
    private final OptionTable table;
    private final double[] costs;

    public ToggleCosts(Candidates all, boolean[] open, Grouping grouping) {
        this.all = all;
        table = all.options();
        costs = new double[all.count()];
        Arrays.setAll(costs, c -> open[c] ? -all.cost(c) : all.cost(c));
        for (int m = 0; m < all.network().userCount(); m++) {
            int group = grouping.groupOf(table.home(m));
            IntPredicate usable = c -> c != Candidates.NONE && grouping.groupOf(all.station(c)) == group;
            for (int from = table.start(m); from < table.end(m); from += table.reach(m)) {
                addDemand(from, from + table.reach(m), open, usable);
            }
        }
    }

    private void addDemand(int from, int to, boolean[] open, IntPredicate usable) {
        int first = table.firstOpen(from, to, open, usable);
        double saving = first == to ? 0 : table.saving(first);
        for (int option = from; option < first; option++) {
            if (usable.test(table.candidate(option))) {
                costs[table.candidate(option)] += saving - table.saving(option);
            }
        }
        if (first < to) {
            int second = table.firstOpen(first + 1, to, open, usable);
            costs[table.candidate(first)] += saving - (second == to ? 0 : table.saving(second));
        }
    }

    /** 0 for a service that is no candidate there. */
    public double of(int station, int service) {
        int c = all.find(station, service);
        return c == Candidates.NONE ? 0 : costs[c];
    }
}
