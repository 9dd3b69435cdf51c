package dev.edgecache.forecast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One rule, or a weighted mean of two. */
record Blend(Rule major, double weight, Rule minor) {
    /** The single rules come first, so that a tie goes to the simplest. */
    static final List<Blend> ALL = all();

    /** From the tasks by rule and series. */
    @SuppressWarnings("EnumOrdinal")
    double tasks(double[][] byRule, int series) {
        return weight * byRule[major.ordinal()][series] + (1 - weight) * byRule[minor.ordinal()][series];
    }

    Map<String, Double> weights() {
        Map<String, Double> weights = new LinkedHashMap<>();
        weights.put(major.name(), weight);
        weights.putIfAbsent(minor.name(), 1 - weight);
        return weights;
    }

    private static List<Blend> all() {
        List<Blend> blends = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            blends.add(new Blend(rule, 1, rule));
        }
        for (Rule major : Rule.values()) {
            for (Rule minor : Rule.values()) {
                if (major != minor) {
                    blends.add(new Blend(major, 0.875, minor));
                    blends.add(new Blend(major, 0.75, minor));
                }
                if (major.compareTo(minor) < 0) {
                    blends.add(new Blend(major, 0.5, minor));
                }
            }
        }
        return List.copyOf(blends);
    }
}
