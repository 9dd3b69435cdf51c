package dev.edgecache.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** What each station caches, as ascending service indices. */
public final class Placement {
    private final int[][] sets;

    /** By station, a bit for each service modulo 64, which answers most questions with no. */
    private final long[] signatures;

    public Placement(int stations, IntFunction<int[]> setOf) {
        sets = new int[stations][];
        Arrays.setAll(sets, setOf);
        signatures = Arrays.stream(sets).mapToLong(Placement::signature).toArray();
    }

    private static long signature(int[] set) {
        long bits = 0;
        for (int service : set) {
            bits |= 1L << service;
        }
        return bits;
    }

    /** The placement that a plan or a caller names. A station left out keeps what it caches today. */
    public static Placement of(Network network, Map<String, List<String>> servicesByStation) {
        return new Placement(network.stations().count(), n -> {
            List<String> named = servicesByStation.get(network.stations().id(n));
            return named == null ? network.rules(n).today() : network.services().indicesOf(named);
        });
    }

    public boolean has(int station, int service) {
        return (signatures[station] & (1L << service)) != 0 && Arrays.binarySearch(sets[station], service) >= 0;
    }

    public int[] services(int station) {
        return sets[station].clone();
    }

    /** The station's set with the service dropped if it is there, and added if not. */
    public int[] toggled(int station, int service) {
        return toggled(sets[station], service);
    }

    public static int[] toggled(int[] set, int service) {
        int found = Arrays.binarySearch(set, service);
        int[] toggled = Arrays.copyOf(set, set.length + (found < 0 ? 1 : -1));
        if (found < 0) {
            int place = -found - 1;
            System.arraycopy(set, place, toggled, place + 1, set.length - place);
            toggled[place] = service;
        } else {
            System.arraycopy(set, found + 1, toggled, found, toggled.length - found);
        }
        return toggled;
    }

    public void toggle(int station, int service) {
        sets[station] = toggled(station, service);
        signatures[station] = signature(sets[station]);
    }
}
