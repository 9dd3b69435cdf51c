package dev.edgecache.model.load;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Writes to an array, and can take back all that it wrote since it was last cleared. */
final class Journal {
    private final double[] cells;
    private int[] places = new int[64];
    private double[] before = new double[places.length];
    private int count;

    Journal(double[] cells) {
        this.cells = cells;
    }

    void set(int place, double value) {
        if (count == places.length) {
            places = Arrays.copyOf(places, 2 * count);
            before = Arrays.copyOf(before, places.length);
        }
        places[count] = place;
        before[count++] = cells[place];
        cells[place] = value;
    }

    void clear() {
        count = 0;
    }

    /** {@code restored} hears each place, once it has its earlier value again. */
    void undo(IntConsumer restored) {
        while (count > 0) {
            cells[places[--count]] = before[count];
            restored.accept(places[count]);
        }
    }
}
