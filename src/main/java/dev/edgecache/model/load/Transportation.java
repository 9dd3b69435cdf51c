package dev.edgecache.model.load;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The least-cost rule within limits: a transportation problem, solved exactly by successive shortest paths (Ahuja,
 * Magnanti and Orlin, <i>Network Flows</i>, section 9.7) on the graph of the stations.
 *
 * <p>Each station has a price, and a demand only ever runs where its saving less that price is highest. A station that
 * runs too much pushes load along the cheapest chain of demands to one that has room, and prices rise. One that has a
 * price and room pulls load, and prices fall. A path moves about one demand, and costs the neighbours of the stations
 * that it looks at. Meanwhile the value is that of the dual, which only falls, so a poor trial is given up early.
 *
 * <p>Stations that share no demand do not affect each other's routing, not even in a tie.
 */
final class Transportation extends Assignment {
    /** Of a limit. Less than this is rounding. */
    private static final double TOLERANCE = 1e-12;

    /** Of a saving. */
    private static final double ROUNDING = 1e-14;

    private static final int SPARE_REROUTINGS = 2_000;

    private final int unlimited;
    private final OpenLists openOptions;

    /** By option. */
    private final double[] share;

    private final double[] load;
    private final Journal shares;
    private final Journal loads;
    private final Journal prices;
    private final IndexSet unbalanced;
    private final ShortestPaths paths;
    private final Reroutings reroutings;

    /** The demands whose ways to move are not all among the reroutings yet. Most trials end before that matters. */
    private final IndexSet unlisted;

    private int mostReroutings = -1;

    /** Where the shortest path so far ends, and its length. */
    private int end;

    private double length;

    Transportation(LoadLimits limits, boolean[] open, double[] guessedPrices) {
        super(limits, open);
        unlimited = limits.unlimited();
        share = new double[options.count()];
        load = new double[unlimited + 1];
        shares = new Journal(share);
        loads = new Journal(load);
        prices = new Journal(price);
        unbalanced = new IndexSet(load.length);
        paths = new ShortestPaths(load.length);
        for (int n = 0; n < guessedPrices.length; n++) {
            if (guessedPrices[n] > 0
                    && guessedPrices[n] < Double.POSITIVE_INFINITY
                    && limits.limit(n) < Double.POSITIVE_INFINITY) {
                price[n] = guessedPrices[n];
            }
        }
        openOptions = new OpenLists(options.demandCount(), d -> options.fallback(d) + 1 - options.start(d));
        reroutings = new Reroutings(limits, share, this.open);
        unlisted = new IndexSet(serving.length);
        for (int d = 0; d < serving.length; d++) {
            for (int option = options.start(d); option <= options.fallback(d); option++) {
                if (open[options.candidate(option)]) {
                    openOptions.add(d, option);
                }
            }
            serving[d] = guessedPrices.length == 0 ? openOptions.at(openOptions.start(d)) : bestOpen(d);
            share[serving[d]] = 1;
        }
        // A running sum loses small loads beside a huge one, so they are counted again until all fit.
        for (int pass = 0; recount() && pass < 4; pass++) {
            for (int direction = 1; direction >= -1; direction -= 2) {
                for (int n = 0; n < unlimited; n++) {
                    while (isOff(n, direction)) {
                        balance(n, direction);
                        keep();
                    }
                }
            }
        }
    }

    private int bestOpen(int d) {
        int best = options.fallback(d);
        for (int i = openOptions.start(d); i < openOptions.end(d); i++) {
            best = surplus(openOptions.at(i), d) > surplus(best, d) ? openOptions.at(i) : best;
        }
        return best;
    }

    /** Whether the station runs too much, or for direction -1 has both room and a price. */
    private boolean isOff(int n, int direction) {
        return direction * excess(n) > 0 && (direction > 0 || price[n] > 0);
    }

    /** Says whether some station is off. */
    private boolean recount() {
        Arrays.fill(load, 0);
        value = 0;
        for (int d = 0; d < serving.length; d++) {
            for (int i = openOptions.start(d); i < openOptions.end(d); i++) {
                int option = openOptions.at(i);
                load[limits.sink(option)] += share[option] * limits.workload(d);
                value += share[option] * options.saving(option);
            }
        }
        return IntStream.range(0, unlimited).anyMatch(n -> isOff(n, 1) || isOff(n, -1));
    }

    /** Negative for room, and 0 where the station is full within rounding. */
    private double excess(int n) {
        double excess = load[n] - limits.limit(n);
        return Math.abs(excess) < TOLERANCE * limits.limit(n) ? 0 : excess;
    }

    @Override
    public double share(int option) {
        return share[option];
    }

    @Override
    void opened(int candidate) {
        list(candidate);
        for (int use = options.firstUse(candidate), last = options.endOfUses(candidate); use < last; use++) {
            int d = options.demandOfUse(use);
            int option = options.optionOfUse(use);
            double gain = surplus(option, d) - surplus(serving[d], d);
            if (gain > 0) {
                value += gain;
                for (int i = openOptions.start(d); i < openOptions.end(d); i++) {
                    if (openOptions.at(i) != option) {
                        handOver(openOptions.at(i), option);
                    }
                }
            }
        }
    }

    @Override
    void closed(int candidate) {
        list(candidate);
        for (int use = options.firstUse(candidate), last = options.endOfUses(candidate); use < last; use++) {
            int d = options.demandOfUse(use);
            int option = options.optionOfUse(use);
            if (share[option] > 0) {
                int best = bestOpen(d);
                value += surplus(best, d) - surplus(option, d);
                handOver(option, best);
            }
        }
    }

    @Override
    void toggledBack(int candidate) {
        list(candidate);
    }

    /** Brings the lists in line with whether the candidate is open. */
    private void list(int candidate) {
        for (int use = options.firstUse(candidate), last = options.endOfUses(candidate); use < last; use++) {
            openOptions.set(options.demandOfUse(use), options.optionOfUse(use), open[candidate]);
            if (open[candidate]) {
                unlisted.add(options.demandOfUse(use));
            }
        }
    }

    private void handOver(int from, int to) {
        if (share[from] > 0) {
            unbalanced.add(limits.sink(from));
            unbalanced.add(limits.sink(to));
            move(from, to, share[from]);
        }
    }

    private void move(int from, int to, double part) {
        int d = limits.demand(from);
        if (share[to] == 0) {
            unlisted.add(d);
        }
        shares.set(from, share[from] - part);
        shares.set(to, share[to] + part);
        loads.set(limits.sink(from), load[limits.sink(from)] - part * limits.workload(d));
        loads.set(limits.sink(to), load[limits.sink(to)] + part * limits.workload(d));
        serving[d] = to;
    }

    @Override
    public boolean settle(double floor) {
        // Pushing leaves no new room behind and pulling no new excess, so one pass of each is enough.
        for (int direction = 1; direction >= -1; direction -= 2) {
            for (int i = 0; i < unbalanced.size(); i++) {
                int n = unbalanced.get(i);
                while (value > floor && isOff(n, direction)) {
                    balance(n, direction);
                }
            }
        }
        return value > floor;
    }

    /** Pushes load from the station along one shortest path, or pulls it for direction -1. */
    private void balance(int source, int direction) {
        listReroutings();
        paths.start(source);
        length = Double.POSITIVE_INFINITY;
        for (int n = paths.next(length); n >= 0; n = paths.next(length)) {
            scan(n, direction);
        }
        if (length == Double.POSITIVE_INFINITY) {
            // It runs nothing, so its load was rounding.
            loads.set(source, 0);
            return;
        }
        for (int i = 0; i < paths.settled().size(); i++) {
            int n = paths.settled().get(i);
            double moved =
                    n == end && direction < 0 ? 0 : Math.max(0, price[n] + direction * (length - paths.distance(n)));
            value -= (moved - price[n]) * (load[n] - limits.limit(n));
            prices.set(n, moved);
        }
        double imbalance = direction * excess(source);
        double room = direction > 0 ? -excess(end) : Double.POSITIVE_INFINITY;
        double amount = Math.min(imbalance, room);
        for (int n = end; n != source; n = limits.sink(paths.optionBefore(n))) {
            int from = direction > 0 ? paths.optionBefore(n) : paths.optionHere(n);
            amount = Math.min(amount, share[from] * limits.workload(limits.demand(from)));
        }
        for (int n = end; n != source; n = limits.sink(paths.optionBefore(n))) {
            int from = direction > 0 ? paths.optionBefore(n) : paths.optionHere(n);
            double part = amount / limits.workload(limits.demand(from));
            move(
                    from,
                    direction > 0 ? paths.optionHere(n) : paths.optionBefore(n),
                    part * (1 + TOLERANCE / 8) >= share[from] ? share[from] : part);
        }
        // Rounding could leave a remainder, and beside a limit near 0 no remainder is small enough.
        if (amount == imbalance && end != source) {
            loads.set(source, limits.limit(source));
        }
        if (amount == room) {
            loads.set(end, limits.limit(end));
        }
    }

    /** Once a third of the entries may be stale, all are listed afresh. */
    private void listReroutings() {
        for (int i = 0; i < unlisted.size() && mostReroutings >= 0; i++) {
            listReroutings(unlisted.get(i));
        }
        unlisted.clear();
        if (reroutings.count() > mostReroutings) {
            reroutings.clear();
            IntStream.range(0, serving.length).forEach(this::listReroutings);
            mostReroutings = reroutings.count() * 3 / 2 + Math.max(SPARE_REROUTINGS, serving.length);
        }
    }

    private void listReroutings(int d) {
        for (int i = openOptions.start(d), last = openOptions.end(d); i < last; i++) {
            int from = openOptions.at(i);
            for (int j = openOptions.start(d); j < last && share[from] > 0; j++) {
                if (limits.sink(openOptions.at(j)) != limits.sink(from)) {
                    reroutings.add(from, openOptions.at(j));
                }
            }
        }
    }

    /** A path that pushes ends at a station with room, and one that pulls at a station whose price is or falls to 0. */
    private void scan(int n, int direction) {
        if (direction < 0 && paths.distance(n) + price[n] < length) {
            length = paths.distance(n) + price[n];
            end = n;
        }
        for (int arc = reroutings.firstArc(n, direction);
                arc != Reroutings.NONE;
                arc = reroutings.nextArc(arc, direction)) {
            int other = reroutings.farEnd(arc, direction);
            int entry = paths.settled().contains(other) ? Reroutings.NONE : reroutings.cheapest(arc);
            if (entry == Reroutings.NONE) {
                continue;
            }
            int from = reroutings.from(entry);
            int to = reroutings.to(entry);
            int own = direction > 0 ? from : to;
            double through = paths.distance(n) + loss(from, to, limits.demand(from));
            // The demand that led here has offered all its options already.
            if (through < length && own != paths.optionHere(n)) {
                paths.offer(other, through, own, from + to - own);
                if (direction > 0 ? excess(other) < 0 : price[other] == 0) {
                    length = through;
                    end = other;
                }
            }
        }
    }

    /**
     * For each unit of workload that moves, at the present prices. Rounding must not tell equal paths apart: only by always
     * taking the one with the fewest steps is it sure to end (Edmonds and Karp, 1972), and not to pass a crumb around for ever.
     */
    private double loss(int from, int to, int d) {
        double given = options.saving(from) + price[limits.sink(to)] * limits.workload(d);
        double got = options.saving(to) + price[limits.sink(from)] * limits.workload(d);
        return given - got > ROUNDING * given ? (given - got) / limits.workload(d) : 0;
    }

    @Override
    void keep() {
        shares.clear();
        loads.clear();
        prices.clear();
        unbalanced.clear();
    }

    @Override
    void restore() {
        shares.undo(option -> {
            if (share[option] > 0) {
                serving[limits.demand(option)] = option;
                unlisted.add(limits.demand(option));
            }
        });
        loads.undo(n -> {});
        prices.undo(n -> {});
        unbalanced.clear();
    }
}
