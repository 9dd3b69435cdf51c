package dev.edgecache.model.load;

/** A set of stations or demands that can be walked and emptied in the time of its size. */
final class IndexSet {
    private final boolean[] contains;
    private final int[] members;
    private int count;

    IndexSet(int capacity) {
        contains = new boolean[capacity];
        members = new int[capacity];
    }

    /** Says whether it is new. */
    boolean add(int index) {
        if (contains[index]) {
            return false;
        }
        contains[index] = true;
        members[count++] = index;
        return true;
    }

    boolean contains(int index) {
        return contains[index];
    }

    int size() {
        return count;
    }

    int get(int place) {
        return members[place];
    }

    void clear() {
        while (count > 0) {
            contains[members[--count]] = false;
        }
    }
}
