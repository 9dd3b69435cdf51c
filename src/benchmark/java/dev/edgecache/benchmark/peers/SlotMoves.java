package dev.edgecache.benchmark.peers;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The moves that an expert would add, all within capacity: put a wanted service in, evict at random until it fits and
 * refill; or do that at two neighbouring stations that trade services.
 */
@SuppressWarnings("NullAway.Init") // Timefold calls phaseStarted first.
public final class SlotMoves implements MoveIteratorFactory<Slots, Reassignment> {
    private static final int REFILL_TRIES = 4;
    private static final int EVICTIONS_PER_SLOT = 4;
    private static final int TRADE_PERCENT = 70;
    private static final int EMPTY = -1;

    private Capacities capacities;
    private List<List<Slot>> slots;
    /** By station: an entry for each demand that can use it, so that popular services are drawn more often. */
    private List<List<Demand>> wanted;

    @Override
    public void phaseStarted(ScoreDirector<Slots> director) {
        Model model = director.getWorkingSolution().model;
        capacities = model.capacities();
        slots = Stream.<List<Slot>>generate(ArrayList::new)
                .limit(model.stations())
                .toList();
        wanted = Stream.<List<Demand>>generate(ArrayList::new)
                .limit(model.stations())
                .toList();
        director.getWorkingSolution()
                .all
                .forEach(slot -> slots.get(slot.station).add(slot));
        for (int d = 0; d < model.demandCount(); d++) {
            for (int n : model.demand(d).stations()) {
                wanted.get(n).add(model.demand(d));
            }
        }
    }

    @Override
    public long getSize(ScoreDirector<Slots> director) {
        return director.getWorkingSolution().model.demandCount();
    }

    @Override
    public Iterator<Reassignment> createOriginalMoveIterator(ScoreDirector<Slots> director) {
        throw new UnsupportedOperationException("These moves are only drawn at random");
    }

    @Override
    public Iterator<Reassignment> createRandomMoveIterator(ScoreDirector<Slots> director, Random random) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            public Reassignment next() {
                return draw(random);
            }
        };
    }

    private Reassignment draw(Random random) {
        var move = new Reassignment();
        int n = random.nextInt(slots.size());
        if (wanted.get(n).isEmpty()) {
            return move;
        }
        Demand demand = any(wanted.get(n), random);
        Slot here = any(slots.get(n), random);
        if (random.nextInt(100) >= TRADE_PERCENT) {
            put(here, demand.service(), move, random);
            return move;
        }
        Slot there = any(slots.get(demand.stations()[random.nextInt(demand.stations().length)]), random);
        if (there.station != n) {
            put(here, content(there), move, random);
            put(there, content(here), move, random);
        }
        return move;
    }

    private void put(Slot target, int service, Reassignment move, Random random) {
        int n = target.station;
        List<Slot> own = slots.get(n);
        int[] next = new int[own.size()];
        for (int i = 0; i < next.length; i++) {
            next[i] = content(own.get(i));
        }
        if (service != EMPTY && find(next, service) >= 0) {
            return;
        }
        int kept = own.indexOf(target);
        next[kept] = service;
        for (int evictions = 0; !fits(n, next); evictions++) {
            if (evictions == EVICTIONS_PER_SLOT * next.length) {
                return;
            }
            int i = random.nextInt(next.length);
            next[i] = i == kept ? service : EMPTY;
        }
        refill(n, next, random);
        for (int i = 0; i < next.length; i++) {
            move.set(own.get(i), next[i] == EMPTY ? null : next[i]);
        }
    }

    private void refill(int n, int[] next, Random random) {
        for (int tries = 0, free; tries < REFILL_TRIES && (free = find(next, EMPTY)) >= 0; tries++) {
            int extra = any(wanted.get(n), random).service();
            if (find(next, extra) < 0) {
                next[free] = extra;
                next[free] = fits(n, next) ? extra : EMPTY;
            }
        }
    }

    private boolean fits(int n, int[] services) {
        for (int r = 0; r < capacities.resources(); r++) {
            long used = 0;
            for (int k : services) {
                used += k == EMPTY ? 0 : capacities.size(n, k, r);
            }
            if (used > capacities.limit(n, r)) {
                return false;
            }
        }
        return true;
    }

    private static int content(Slot slot) {
        return slot.service == null ? EMPTY : slot.service;
    }

    private static int find(int[] services, int service) {
        for (int i = 0; i < services.length; i++) {
            if (services[i] == service) {
                return i;
            }
        }
        return -1;
    }

    private static <T> T any(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
