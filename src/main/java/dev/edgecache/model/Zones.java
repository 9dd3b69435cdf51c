package dev.edgecache.model;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which stations fail together. A station without a zone is a zone of its own. */
public final class Zones {
    private Zones() {}

    public static boolean together(BaseStation station, BaseStation other) {
        return station.zone() == null
                ? station.id().equals(other.id())
                : station.zone().equals(other.zone());
    }

    /** Some of the stations, by zone, in the order in which the zones first occur. */
    public static List<int[]> split(List<BaseStation> stations, int[] some) {
        Map<Object, IntStream.Builder> byZone = new LinkedHashMap<>();
        for (int n : some) {
            String zone = stations.get(n).zone();
            byZone.computeIfAbsent(zone == null ? n : zone, first -> IntStream.builder())
                    .add(n);
        }
        return byZone.values().stream().map(zone -> zone.build().toArray()).toList();
    }

    /** As in "the loss of zone 'north'". */
    static String describe(BaseStation station) {
        return station.zone() == null ? "station " + quote(station.id()) : "zone " + quote(station.zone());
    }
}
