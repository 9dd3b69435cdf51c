package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.number;

import org.jspecify.annotations.Nullable;

/** Checks positions one by one. The first that is whole sets the kind for the rest. */
final class PositionCheck {
    private boolean kindIsSet;
    private boolean inDegrees;

    void check(Subject subject, @Nullable Position position) {
        if (position == null) {
            return;
        }
        Double x = position.x();
        Double y = position.y();
        Double lat = position.lat();
        Double lon = position.lon();
        if (x != null && y != null && lat == null && lon == null) {
            subject.finite("position/x", "x", x);
            subject.finite("position/y", "y", y);
            checkKind(subject, false);
        } else if (lat != null && lon != null && x == null && y == null) {
            checkDegrees(subject, lat, lon);
            checkKind(subject, true);
        } else if (!subject.doubts("position")) {
            String given = part("x", x) + part("y", y) + part("lat", lat) + part("lon", lon);
            subject.refuse(
                    "position",
                    "position has " + (given.isEmpty() ? "no coordinates" : given.substring(2))
                            + ". Give either x and y in metres, or lat and lon in degrees.");
        }
    }

    private static String part(String name, @Nullable Double value) {
        return value == null ? "" : ", " + name + " " + number(value);
    }

    private static void checkDegrees(Subject subject, double lat, double lon) {
        if (!(Math.abs(lat) <= 90)) {
            subject.refuse(
                    "position/lat",
                    "lat is " + number(lat) + ", but a latitude lies between -90 and 90. It may be swapped with lon ("
                            + number(lon) + "); for metres, use x and y.");
        }
        if (!(Math.abs(lon) <= 180)) {
            subject.refuse("position/lon", "lon is " + number(lon) + ". Give a longitude between -180 and 180.");
        }
    }

    private void checkKind(Subject subject, boolean degrees) {
        if (!kindIsSet) {
            kindIsSet = true;
            inDegrees = degrees;
        } else if (degrees != inDegrees) {
            subject.refuse(
                    "position",
                    "position is in " + kind(degrees) + ", but the scenario's first is in " + kind(inDegrees)
                            + ". Kinds of position cannot be mixed: use one throughout.");
        }
    }

    private static String kind(boolean degrees) {
        return degrees ? "lat and lon" : "x and y";
    }
}
