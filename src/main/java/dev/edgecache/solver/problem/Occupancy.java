package dev.edgecache.solver.problem;

import dev.edgecache.support.Buckets;
import java.util.Arrays;

/** What one station of a {@link Problem} holds and has room for, each shared layer counted once. */
public final class Occupancy {
    private final Problem problem;
    private final Sizes sizes;
    private final SharedLayers layers;
    private final Buckets layersOf;
    private final int station;
    private final int firstLayer;
    private final double[] free;
    private final int[] usersOfLayer;
    private final int[] held;
    private int count;

    /** It starts empty. */
    public Occupancy(Problem problem, int station) {
        this.problem = problem;
        this.station = station;
        sizes = problem.sizes();
        layers = problem.layers();
        layersOf = layers.ofCandidate();
        firstLayer = layers.start(station);
        free = new double[sizes.dimensions()];
        usersOfLayer = new int[layers.end(station) - firstLayer];
        held = new int[problem.end(station) - problem.start(station)];
        recount();
    }

    public Occupancy(State state, int station) {
        this(state.problem(), station);
        for (int c = problem.start(station); c < problem.end(station); c++) {
            if (state.isOpen(c)) {
                add(c);
            }
        }
    }

    /** Counts the room afresh, since rounding that piled up could let a set past its limit. */
    public void recount() {
        Arrays.setAll(free, r -> sizes.room(station, r));
        for (int i = 0; i < count; i++) {
            sizes.addTo(free, 0, held[i], -1);
        }
        for (int i = 0; i < usersOfLayer.length; i++) {
            if (usersOfLayer[i] > 0) {
                sizes.addTo(free, 0, layers.sizeIndex(firstLayer + i), -1);
            }
        }
    }

    public int count() {
        return count;
    }

    public int held(int index) {
        return held[index];
    }

    /** Negative where the set does not fit. */
    public double free(int dimension) {
        return free[dimension];
    }

    public boolean fits() {
        for (double room : free) {
            if (room < 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether or not it fits. Gives the outlay of the shared layers that come with it. */
    public double add(int candidate) {
        held[count++] = candidate;
        return count(candidate, 1);
    }

    /** Gives the outlay of the shared layers that go with it. */
    public double remove(int candidate) {
        int place = --count;
        while (held[place] != candidate) {
            place--;
        }
        held[place] = held[count];
        return count(candidate, -1);
    }

    /** {@link #add} or {@link #remove}. */
    public double change(int candidate, boolean adding) {
        return adding ? add(candidate) : remove(candidate);
    }

    public boolean hasRoomFor(int candidate) {
        if (!sizes.fits(candidate, free, 0)) {
            return false;
        }
        add(candidate);
        boolean fits = fits();
        remove(candidate);
        return fits;
    }

    private double count(int candidate, int sign) {
        sizes.addTo(free, 0, candidate, -sign);
        double outlay = 0;
        for (int i = layersOf.start(candidate); i < layersOf.end(candidate); i++) {
            int layer = layersOf.at(i);
            usersOfLayer[layer - firstLayer] += sign;
            if (usersOfLayer[layer - firstLayer] == (sign > 0 ? 1 : 0)) {
                sizes.addTo(free, 0, layers.sizeIndex(layer), -sign);
                outlay += layers.outlay(layer);
            }
        }
        return outlay;
    }

    /** Writes what adding the candidate would take, or removing it would free, and gives that part's outlay for layers. */
    public double marginal(int candidate, boolean isHeld, double[] size) {
        for (int r = 0; r < size.length; r++) {
            size[r] = sizes.size(candidate, r);
        }
        double outlay = 0;
        for (int i = layersOf.start(candidate); i < layersOf.end(candidate); i++) {
            int layer = layersOf.at(i);
            if (usersOfLayer[layer - firstLayer] == (isHeld ? 1 : 0)) {
                sizes.addTo(size, 0, layers.sizeIndex(layer), 1);
                outlay += layers.outlay(layer);
            }
        }
        return outlay;
    }

    /** Of all the shared layers that it holds. */
    public double layerOutlay() {
        double outlay = 0;
        for (int i = 0; i < usersOfLayer.length; i++) {
            outlay += usersOfLayer[i] > 0 ? layers.outlay(firstLayer + i) : 0;
        }
        return outlay;
    }
}
