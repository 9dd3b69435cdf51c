package dev.edgecache.support;

import java.util.Arrays;

/** Sorts numbers by a key without boxing them. */
public final class KeySort {
    private static final int INSERTION_UP_TO = 48;

    private KeySort() {}

    /** Reorders a range of both arrays alike. Equal keys keep their order. */
    public static void sortDescending(double[] keys, int[] values, int from, int to) {
        if (to - from <= INSERTION_UP_TO) {
            insertionSort(keys, values, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        sortDescending(keys, values, from, middle);
        sortDescending(keys, values, middle, to);
        double[] leftKeys = Arrays.copyOfRange(keys, from, middle);
        int[] leftValues = Arrays.copyOfRange(values, from, middle);
        for (int left = 0, right = middle, out = from; left < leftKeys.length; out++) {
            if (right < to && keys[right] > leftKeys[left]) {
                keys[out] = keys[right];
                values[out] = values[right++];
            } else {
                keys[out] = leftKeys[left];
                values[out] = leftValues[left++];
            }
        }
    }

    private static void insertionSort(double[] keys, int[] values, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            double key = keys[i];
            int value = values[i];
            int j = i;
            for (; j > from && keys[j - 1] < key; j--) {
                keys[j] = keys[j - 1];
                values[j] = values[j - 1];
            }
            keys[j] = key;
            values[j] = value;
        }
    }
}
