package dev.edgecache.model;

/**
 * All tasks of one user for one service.
 *
 * @param sending the cost of sending them at one bit a second
 * @param inputBits of one task
 */
public record Demand(int service, double tasks, double sending, double workload, double benefit, double inputBits) {
    public Demand(int service, double tasks, double sending, double workload, double benefit) {
        this(service, tasks, sending, workload, benefit, 0);
    }
    /** A share of it. */
    public Demand times(double share) {
        return share == 1
                ? this
                : new Demand(service, share * tasks, share * sending, share * workload, share * benefit, inputBits);
    }
}
