package dev.edgecache.coalition;

/**
 * An owner as part of one {@link Group}.
 *
 * @param held the open candidates of its stations
 * @param saving what its home users save against the cloud, less its fetch costs
 */
@SuppressWarnings("ArrayRecordComponent")
record Member(int owner, int[] held, double saving) {}
