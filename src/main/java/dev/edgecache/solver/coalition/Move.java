package dev.edgecache.solver.coalition;

import java.util.Map;

/**
 * One merge or split.
 *
 * @param owners those of the coalition that formed or broke up
 * @param saving of the whole network afterwards
 * @param utilities of the owners that are followed, afterwards, side payments included
 */
@SuppressWarnings("ArrayRecordComponent")
public record Move(boolean isMerge, int[] owners, double saving, Map<Integer, Double> utilities) {
    public Move(boolean isMerge, int[] owners, double saving) {
        this(isMerge, owners, saving, Map.of());
    }
}
