package dev.edgecache.placement;

/**
 * The demands of a {@link Problem} that have a choice, each with its options in order of preference, and the same
 * indexed by candidate. A demand's last option is its fallback: always open, and saving 0.
 */
final class Preferences {
    private final int[] firstOption;
    private final int[] candidate;
    private final double[] saving;
    private final int[] firstUse;
    private final int[] useDemand;
    private final int[] useOption;

    /** The fallbacks name the candidate {@code candidates}, one past the real ones. */
    Preferences(int candidates, int[] firstOption, int[] candidate, double[] saving) {
        this.firstOption = firstOption;
        this.candidate = candidate;
        this.saving = saving;
        firstUse = new int[candidates + 2];
        for (int c : candidate) {
            firstUse[c + 1]++;
        }
        for (int c = 0; c < candidates; c++) {
            firstUse[c + 1] += firstUse[c];
        }
        useDemand = new int[firstUse[candidates]];
        useOption = new int[useDemand.length];
        int[] next = firstUse.clone();
        for (int d = 0; d < demandCount(); d++) {
            for (int option = start(d), fallback = fallback(d); option < fallback; option++) {
                int use = next[candidate[option]]++;
                useDemand[use] = d;
                useOption[use] = option;
            }
        }
    }

    int demandCount() {
        return firstOption.length - 1;
    }

    int count() {
        return candidate.length;
    }

    int start(int demand) {
        return firstOption[demand];
    }

    int fallback(int demand) {
        return firstOption[demand + 1] - 1;
    }

    int candidate(int option) {
        return candidate[option];
    }

    double saving(int option) {
        return saving[option];
    }

    /** The first option from here on whose candidate is open. */
    int firstOpen(int from, boolean[] open) {
        int option = from;
        while (!open[candidate[option]]) {
            option++;
        }
        return option;
    }

    /** A use is one option, seen from its candidate. */
    int firstUse(int c) {
        return firstUse[c];
    }

    int endOfUses(int c) {
        return firstUse[c + 1];
    }

    int demandOfUse(int use) {
        return useDemand[use];
    }

    int optionOfUse(int use) {
        return useOption[use];
    }
}
