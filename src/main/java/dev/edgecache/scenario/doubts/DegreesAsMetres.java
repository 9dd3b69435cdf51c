package dev.edgecache.scenario.doubts;

import static dev.edgecache.support.Wording.number;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Warnings;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Notices longitudes and latitudes under {@code x} and {@code y}: every x could be one and every y the other, and all lie
 * within one range. A small layout in metres can be that too, but it has round numbers, or starts near its origin.
 */
public final class DegreesAsMetres {
    private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    private int fractional;

    private DegreesAsMetres() {}

    /** Where the users bear it out, it is a fault. Stations alone, or a few points far apart, leave only a doubt. */
    public static void check(Scenario scenario, Faults sure, Warnings doubts) {
        var points = new DegreesAsMetres();
        List<BaseStation> stations = scenario.baseStations();
        stations.forEach(station -> points.add(station.position()));
        if (Boolean.TRUE.equals(scenario.xyInMetres())
                || !points.couldBeDegrees(scenario)
                || !(points.span() < 20 || points.areHuddled())) {
            return;
        }
        int first = IntStream.range(0, stations.size())
                .filter(n -> stations.get(n).position() != null)
                .findFirst()
                .orElseThrow();
        String pointer = "/scenario/baseStations/" + first + "/position";
        String message =
                "x and y are in metres, which puts all stations within " + number(Math.ceil(points.span() * 10) / 10)
                        + " m of each other. They look like degrees. If they are, give "
                        + (far(points.ys) <= 90 ? "x as lon and y as lat." : "x as lat and y as lon.")
                        + " If they are metres, set the scenario's xyInMetres to true.";
        doubts.add("XY_LOOK_LIKE_DEGREES", pointer, () -> message);
        scenario.users().forEach(user -> points.add(user.position()));
        boolean geometryCounts =
                scenario.users().isEmpty() || scenario.users().stream().anyMatch(user -> user.links() == null);
        if (geometryCounts
                && points.couldBeDegrees(scenario)
                && points.areHuddled()
                && (points.xs.getCount() >= 8 || points.span() < 5)) {
            sure.add(pointer, message + " (XY_LOOK_LIKE_DEGREES)");
        }
    }

    private void add(@Nullable Position at) {
        Double x = at == null ? null : at.x();
        Double y = at == null ? null : at.y();
        if (x != null && y != null && (x != 0 || y != 0)) {
            xs.accept(x);
            ys.accept(y);
            fractional += 2 * x != Math.rint(2 * x) || 2 * y != Math.rint(2 * y) ? 1 : 0;
        }
    }

    private boolean couldBeDegrees(Scenario scenario) {
        return xs.getCount() > 1
                && 2L * fractional >= xs.getCount()
                && Math.max(far(xs), far(ys)) <= 180
                && Math.min(far(xs), far(ys)) <= 90
                && span() < scenario.radio().rangeM();
    }

    private boolean areHuddled() {
        return span() < 0.6 * Math.max(far(xs), far(ys));
    }

    private double span() {
        return Math.hypot(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }

    private static double far(DoubleSummaryStatistics values) {
        return Math.max(values.getMax(), -values.getMin());
    }
}
