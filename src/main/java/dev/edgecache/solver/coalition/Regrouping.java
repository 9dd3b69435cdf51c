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
public record Regrouping(boolean isMerge, int[] owners, double saving, Map<Integer, Double> utilities) {}
