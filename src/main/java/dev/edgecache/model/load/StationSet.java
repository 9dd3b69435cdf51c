package dev.edgecache.model.load;

/** A set of stations that can be walked and emptied in the time of its size. */
final class StationSet {
    private final boolean[] contains;
    private final int[] members;
    private int count;

    StationSet(int stations) {
        contains = new boolean[stations];
        members = new int[stations];
    }

    /** Says whether it is new. */
    boolean add(int station) {
        if (contains[station]) {
            return false;
        }
        contains[station] = true;
        members[count++] = station;
        return true;
    }

    int size() {
        return count;
    }

    int get(int index) {
        return members[index];
    }

    void clear() {
        while (count > 0) {
            contains[members[--count]] = false;
        }
    }
}
