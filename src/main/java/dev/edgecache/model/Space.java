package dev.edgecache.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Position;

/**
 * Distances between positions of one kind, and a flat map of them for the spatial index. The map never stretches a
 * distance, so a box on it holds everything in range, across the antimeridian and the poles too.
 */
final class Space {
    private static final double EARTH_RADIUS_M = 6_371_008.8;

    /** A position, with its place on the map and its height above the map's plane, in metres. */
    record Point(double first, double second, double east, double north, double up) {}

    private final boolean spherical;
    private final double centreLat;
    private final double centreLon;

    /** The map touches the globe at {@code centre}. */
    Space(Position centre) {
        spherical = centre.lat() != null;
        centreLat = Math.toRadians(requireNonNullElse(centre.lat(), 0.0));
        centreLon = requireNonNullElse(centre.lon(), 0.0);
    }

    Point point(Position position) {
        if (!spherical) {
            double x = requireNonNull(position.x());
            double y = requireNonNull(position.y());
            return new Point(x, y, x, y, 0);
        }
        double lat = Math.toRadians(requireNonNull(position.lat()));
        double lon = requireNonNull(position.lon());
        double turn = Math.toRadians(lon - centreLon);
        double outward = Math.cos(lat) * Math.cos(turn);
        return new Point(
                lat,
                lon,
                EARTH_RADIUS_M * Math.cos(lat) * Math.sin(turn),
                EARTH_RADIUS_M * (Math.cos(centreLat) * Math.sin(lat) - Math.sin(centreLat) * outward),
                EARTH_RADIUS_M * (Math.sin(centreLat) * Math.sin(lat) + Math.cos(centreLat) * outward));
    }

    double distanceM(Point a, Point b) {
        if (!spherical) {
            return Math.hypot(a.first - b.first, a.second - b.second);
        }
        double northward = Math.sin((b.first - a.first) / 2);
        double eastward = Math.sin(Math.toRadians(b.second - a.second) / 2);
        double haversine = northward * northward + Math.cos(a.first) * Math.cos(b.first) * (eastward * eastward);
        return 2 * EARTH_RADIUS_M * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    /** The straight line between points this far apart, with a margin for rounding. */
    double chordM(double distanceM) {
        double chord = spherical
                ? 2 * EARTH_RADIUS_M * Math.sin(Math.min(Math.PI, distanceM / EARTH_RADIUS_M) / 2)
                : distanceM;
        return chord * (1 + 1e-12) + 1e-6;
    }
}
