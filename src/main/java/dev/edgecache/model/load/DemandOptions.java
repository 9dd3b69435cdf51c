package dev.edgecache.model.load;

/**
 * Demands that have a choice, each with its options in order of preference, and the same
 * indexed by candidate. A demand's last option is its fallback: always open, and saving 0.
 */
public final class DemandOptions {
    private final int[] firstOption;
    private final int[] candidate;
    private final double[] saving;
    private final int[] firstUse;
    private final int[] useDemand;
    private final int[] useOption;

    /** The fallbacks name one of the {@code candidates}, which must always be open. */
    public DemandOptions(int candidates, int[] firstOption, int[] candidate, double[] saving) {
        this.firstOption = firstOption;
        this.candidate = candidate;
        this.saving = saving;
        firstUse = new int[candidates + 1];
        for (int c : candidate) {
            firstUse[c + 1]++;
        }
        for (int d = 0; d < demandCount(); d++) {
            firstUse[candidate[fallback(d)] + 1]--;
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

    public int candidateCount() {
        return firstUse.length - 1;
    }

    public int demandCount() {
        return firstOption.length - 1;
    }

    public int count() {
        return candidate.length;
    }

    public int start(int demand) {
        return firstOption[demand];
    }

    public int fallback(int demand) {
        return firstOption[demand + 1] - 1;
    }

    public int candidate(int option) {
        return candidate[option];
    }

    public double saving(int option) {
        return saving[option];
    }

    /** The most that the demand can save, or 0. */
    public double largestSaving(int demand) {
        double most = 0;
        for (int option = start(demand), end = fallback(demand); option < end; option++) {
            most = Math.max(most, saving[option]);
        }
        return most;
    }

    public double largestSaving() {
        double most = 0;
        for (double each : saving) {
            if (each > most) {
                most = each;
            }
        }
        return most;
    }

    /** By demand, its first option whose candidate is open. It reads only those, which are few. */
    public int[] firstOpenOfEach(boolean[] open) {
        int[] first = new int[demandCount()];
        for (int d = 0; d < first.length; d++) {
            first[d] = fallback(d);
        }
        for (int c = 0; c < candidateCount(); c++) {
            if (open[c]) {
                for (int use = firstUse[c]; use < firstUse[c + 1]; use++) {
                    first[useDemand[use]] = Math.min(first[useDemand[use]], useOption[use]);
                }
            }
        }
        return first;
    }

    /** The first option from here on whose candidate is open. */
    public int firstOpen(int from, boolean[] open) {
        int option = from;
        while (!open[candidate[option]]) {
            option++;
        }
        return option;
    }

    /** A use is one option, seen from its candidate. */
    public int firstUse(int c) {
        return firstUse[c];
    }

    public int endOfUses(int c) {
        return firstUse[c + 1];
    }

    public int demandOfUse(int use) {
        return useDemand[use];
    }

    public int optionOfUse(int use) {
        return useOption[use];
    }
}
