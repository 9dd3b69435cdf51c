package dev.edgecache.placement;

/** How annealing is spread over the threads. The work is laid out by the network alone, so results repeat. */
interface Crew {
    /** The fewest sweeps for which a round is worth setting up, in a cooling of this many. */
    double leastRound(double sweeps);

    void begin(boolean[] state, long seed);

    /** Says how many sweeps were finished in time. */
    int cool(int sweeps, double from, double to, Deadline deadline);

    void descend(Deadline deadline);

    /** Where one of its chains stands. */
    boolean[] current();

    /** The best of where its chains stand. */
    boolean[] state();
}
