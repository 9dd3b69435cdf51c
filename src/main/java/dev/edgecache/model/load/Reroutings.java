package dev.edgecache.model.load;

import dev.edgecache.support.Dice;
import java.util.Arrays;

/**
 * For each <i>arc</i> from one sink to another, the demands that could move along it, the cheapest first. That order does
 * not depend on the sinks' prices (Tokuyama and Nakano, 1995), so a shortest path reads one entry of each arc, however many
 * demands a station runs. Each arc has a pairing heap, from which an entry that no longer holds goes once it is on top.
 */
final class Reroutings {
    static final int NONE = 0;

    // The fields of an arc. It is in a list of its tail's arcs, and in one of its head's.
    private static final int TAIL = 0;
    private static final int HEAD = 1;
    private static final int NEXT = 2;
    private static final int TOP = 4;
    private static final int ARC = 5;

    // The fields of an entry: two options of one demand, and its place in the heap.
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int CHILD = 2;
    private static final int SIBLING = 3;
    private static final int ENTRY = 4;

    private final LoadLimits limits;
    private final double[] share;
    private final boolean[] open;

    /** For sink n, its first arc out at 2n, and its first arc in at 2n + 1. */
    private final int[] firstArc;

    private int[] arcs = new int[16 * ARC];
    private int arcsEnd = ARC;
    private int[] hashed = new int[32];

    private int[] entries = new int[16 * ENTRY];
    private double[] loss = new double[16];
    private int entriesEnd = ENTRY;

    /** It reads the shares by option, and the flags by candidate, as they change. */
    Reroutings(LoadLimits limits, double[] share, boolean[] open) {
        this.limits = limits;
        this.share = share;
        this.open = open;
        firstArc = new int[2 * limits.unlimited() + 2];
    }

    /** With those that no longer hold. */
    int count() {
        return entriesEnd / ENTRY - 1;
    }

    /** The arcs keep their order, so that no routing depends on when this is called. */
    void clear() {
        entriesEnd = ENTRY;
        for (int arc = ARC; arc < arcsEnd; arc += ARC) {
            arcs[arc + TOP] = NONE;
        }
    }

    /** It holds while {@code from} has a share and {@code to} is open. It may be there already. */
    void add(int from, int to) {
        if (entriesEnd == entries.length) {
            loss = Arrays.copyOf(loss, loss.length * 3 / 2);
            entries = Arrays.copyOf(entries, ENTRY * loss.length);
        }
        int entry = entriesEnd;
        entriesEnd += ENTRY;
        entries[entry + FROM] = from;
        entries[entry + TO] = to;
        entries[entry + CHILD] = NONE;
        loss[entry / ENTRY] =
                (limits.options().saving(from) - limits.options().saving(to)) / limits.workload(limits.demand(from));
        int arc = arc(limits.sink(from), limits.sink(to));
        arcs[arc + TOP] = meld(arcs[arc + TOP], entry);
    }

    private int arc(int tail, int head) {
        int slot = slot(tail, head);
        if (hashed[slot] != NONE) {
            return hashed[slot];
        }
        int arc = arcsEnd;
        arcsEnd += ARC;
        arcs[arc + TAIL] = tail;
        arcs[arc + HEAD] = head;
        arcs[arc + NEXT] = firstArc[2 * tail];
        arcs[arc + NEXT + 1] = firstArc[2 * head + 1];
        firstArc[2 * tail] = arc;
        firstArc[2 * head + 1] = arc;
        hashed[slot] = arc;
        if (arcsEnd == arcs.length) {
            arcs = Arrays.copyOf(arcs, 2 * arcs.length);
            hashed = new int[2 * hashed.length];
            for (int each = ARC; each < arcsEnd; each += ARC) {
                hashed[slot(arcs[each + TAIL], arcs[each + HEAD])] = each;
            }
        }
        return arc;
    }

    private int slot(int tail, int head) {
        int slot = (int) Dice.mix(((long) tail << Integer.SIZE) | head) & (hashed.length - 1);
        while (hashed[slot] != NONE && (arcs[hashed[slot] + TAIL] != tail || arcs[hashed[slot] + HEAD] != head)) {
            slot = (slot + 1) & (hashed.length - 1);
        }
        return slot;
    }

    /** Of those that leave the sink, or for direction -1 of those that enter it. */
    int firstArc(int sink, int direction) {
        return firstArc[2 * sink + (direction > 0 ? 0 : 1)];
    }

    int nextArc(int arc, int direction) {
        return arcs[arc + NEXT + (direction > 0 ? 0 : 1)];
    }

    /** The arc's head, or for direction -1 its tail. */
    int farEnd(int arc, int direction) {
        return arcs[arc + (direction > 0 ? HEAD : TAIL)];
    }

    /** The arc's entry that loses least for each unit of workload, or {@link #NONE}. */
    int cheapest(int arc) {
        int top = arcs[arc + TOP];
        while (top != NONE && !(share[from(top)] > 0 && open[limits.options().candidate(to(top))])) {
            top = meldAll(entries[top + CHILD]);
            arcs[arc + TOP] = top;
        }
        return top;
    }

    int from(int entry) {
        return entries[entry + FROM];
    }

    int to(int entry) {
        return entries[entry + TO];
    }

    private int meldAll(int first) {
        int pairs = NONE;
        while (first != NONE) {
            int second = entries[first + SIBLING];
            int rest = second == NONE ? NONE : entries[second + SIBLING];
            int pair = meld(second, first);
            entries[pair + SIBLING] = pairs;
            pairs = pair;
            first = rest;
        }
        int top = NONE;
        while (pairs != NONE) {
            int rest = entries[pairs + SIBLING];
            top = meld(top, pairs);
            pairs = rest;
        }
        return top;
    }

    /** Only {@code a} may be {@link #NONE}. */
    private int meld(int a, int b) {
        if (a == NONE) {
            return b;
        }
        int top = isBefore(a, b) ? a : b;
        int below = a + b - top;
        entries[below + SIBLING] = entries[top + CHILD];
        entries[top + CHILD] = below;
        return top;
    }

    private boolean isBefore(int a, int b) {
        double first = loss[a / ENTRY];
        double second = loss[b / ENTRY];
        return first != second ? first < second : from(a) != from(b) ? from(a) < from(b) : to(a) < to(b);
    }
}
