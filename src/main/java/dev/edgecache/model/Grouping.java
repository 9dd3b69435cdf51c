package dev.edgecache.model;

import java.util.List;
import java.util.stream.IntStream;

/** Which stations serve each other's users. */
@FunctionalInterface
public interface Grouping {
    Grouping ALL_TOGETHER = station -> 0;
    Grouping EACH_ALONE = station -> station;

    int groupOf(int station);

    /** Groups of owners. An owner in none of them is alone. */
    static Grouping ofOwners(Network network, List<int[]> groups) {
        int[] groupOfOwner = IntStream.range(0, network.owners().count()).toArray();
        for (int[] group : groups) {
            for (int owner : group) {
                groupOfOwner[owner] = group[0];
            }
        }
        return station -> groupOfOwner[network.ownerOf(station)];
    }
}
