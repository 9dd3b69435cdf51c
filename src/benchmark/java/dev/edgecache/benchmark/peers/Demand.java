package dev.edgecache.benchmark.peers;

/** Takes the first of its stations that caches the service. */
@SuppressWarnings("ArrayRecordComponent")
record Demand(int service, int[] stations, long[] savings) {}
