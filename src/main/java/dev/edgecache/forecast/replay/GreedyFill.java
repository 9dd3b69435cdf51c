package dev.edgecache.forecast.replay;

import dev.edgecache.model.StationRules;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Fills a station from a ranking, within its rules, as a cache that knows nothing of costs or neighbours would. */
final class GreedyFill {
    private GreedyFill() {}

    /** What it holds today comes after the ranking, so nothing is evicted while there is room. */
    static int[] of(StationRules rules, List<Integer> ranking) {
        if (!rules.available()) {
            return rules.today();
        }
        int[] order = IntStream.concat(ranking.stream().mapToInt(Integer::intValue), Arrays.stream(rules.today()))
                .distinct()
                .toArray();
        List<int[]> listed = rules.listedSets();
        return listed == null ? fill(rules, order) : choose(listed, order);
    }

    private static int[] fill(StationRules rules, int[] order) {
        int[] set = rules.pinned();
        for (int service : order) {
            if (Arrays.binarySearch(set, service) < 0) {
                int[] larger = Arrays.copyOf(set, set.length + 1);
                larger[set.length] = service;
                Arrays.sort(larger);
                set = rules.allows(larger) ? larger : set;
            }
        }
        return set;
    }

    private static int[] choose(List<int[]> sets, int[] order) {
        for (int service : order) {
            List<int[]> holding = sets.stream()
                    .filter(set -> Arrays.binarySearch(set, service) >= 0)
                    .toList();
            sets = holding.isEmpty() ? sets : holding;
        }
        return sets.stream().min(Comparator.comparingInt(set -> set.length)).orElseThrow();
    }
}
