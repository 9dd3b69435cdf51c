package dev.edgecache.model.load;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** For each of several owners, which of its items are open, in one flat array. The lists are short. */
final class OpenLists {
    private final int[] start;
    private final int[] end;
    private final int[] items;

    /** {@code room} gives the most items that an owner can have. */
    OpenLists(int owners, IntUnaryOperator room) {
        start = new int[owners + 1];
        Arrays.setAll(start, i -> i == 0 ? 0 : start[i - 1] + room.applyAsInt(i - 1));
        end = start.clone();
        items = new int[start[owners]];
    }

    int start(int owner) {
        return start[owner];
    }

    int end(int owner) {
        return end[owner];
    }

    int at(int position) {
        return items[position];
    }

    void add(int owner, int item) {
        items[end[owner]++] = item;
    }

    void set(int owner, int item, boolean isOpen) {
        if (isOpen) {
            add(owner, item);
            return;
        }
        int position = start[owner];
        while (items[position] != item) {
            position++;
        }
        items[position] = items[--end[owner]];
    }
}
