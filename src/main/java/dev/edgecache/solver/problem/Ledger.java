package dev.edgecache.solver.problem;

import java.util.Arrays;

/** A copy of a state with what each station has room for and how it stands with the fleet's rules, kept up over flips. */
public final class Ledger {
    private final State state;
    private final Occupancy[] stations;
    private final FleetTally tally;

    public Ledger(State start) {
        state = start.copy();
        stations = new Occupancy[state.problem().stationCount()];
        Arrays.setAll(stations, n -> new Occupancy(state, n));
        tally = new FleetTally(state);
    }

    /** Not to be written. */
    public State state() {
        return state;
    }

    public Occupancy station(int n) {
        return stations[n];
    }

    public FleetTally tally() {
        return tally;
    }

    /** Whether or not that is allowed. Gives the outlay of the shared layers that come or go with the candidate. */
    public double flip(int candidate) {
        boolean opens = !state.isOpen(candidate);
        double layerOutlay = stations[state.problem().station(candidate)].change(candidate, opens);
        state.set(candidate, opens);
        tally.change(candidate, opens ? 1 : -1, layerOutlay);
        return layerOutlay;
    }

    /** Flips it only if its station has the room and the fleet's rules come no further from being met. */
    public boolean flipIfAllowed(int candidate) {
        double violation = tally.violation();
        double outlay = tally.outlay();
        flip(candidate);
        if (tally.violation() <= violation && stations[state.problem().station(candidate)].fits()) {
            return true;
        }
        flip(candidate);
        tally.setOutlay(outlay);
        return false;
    }
}
