package dev.edgecache.network;

/**
 * All tasks of one user for one service.
 *
 * @param sending the cost of sending them at one bit a second
 */
public record Demand(int service, double tasks, double sending, double workload, double benefit) {}
