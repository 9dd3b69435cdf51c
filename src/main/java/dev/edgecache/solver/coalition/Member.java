package dev.edgecache.solver.coalition;

/**
 * An owner as part of one {@link Group}.
 *
 * @param held the open candidates of its stations
 * @param saving what its home users save against the cloud, less what its stations pay to fetch and hold
 * @param loadPrices for each of its stations, or empty if no station has a limit on load
 */
@SuppressWarnings("ArrayRecordComponent")
record Member(int owner, int[] held, double saving, double[] loadPrices) {}
