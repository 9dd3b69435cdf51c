package dev.edgecache.coalition;

/**
 * One merge or split.
 *
 * @param owners those of the coalition that formed or broke up
 * @param saving of the whole network afterwards
 */
@SuppressWarnings("ArrayRecordComponent")
public record Move(boolean isMerge, int[] owners, double saving) {}
