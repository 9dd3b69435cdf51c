package dev.edgecache.scenario.doubts;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.User;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.support.Wording;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Signs that a list of sites was misread: swapped coordinates,  a row for each sector, placeholders, one owner spelt twice. */
final class SiteWarnings {
    private static final String STATIONS = "/scenario/baseStations/";
    private static final double FAR_DEGREES = 5;
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]++");

    private SiteWarnings() {}

    static void collect(Scenario scenario, Warnings warnings) {

        placeholders(scenario, warnings);
        swapped(scenario.baseStations(), warnings);
        sharedPositions(scenario.baseStations(), warnings);
        ownersAlike(scenario.baseStations(), warnings);
    }

    /** A station far from the middle of all, which swapping its coordinates would bring near. */
    private static void swapped(List<BaseStation> stations, Warnings warnings) {
        double[] lats = sorted(stations, Position::lat);
        double[] lons = sorted(stations, Position::lon);
        if (lats.length < 3 || lons.length < 3) {
            return;
        }
        double midLat = lats[lats.length / 2];
        double midLon = lons[lons.length / 2];
        for (int n = 0; n < stations.size(); n++) {
            BaseStation station = stations.get(n);
            Position at = station.position();
            Double lat = at == null ? null : at.lat();
            Double lon = at == null ? null : at.lon();
            if (lat != null
                    && lon != null
                    && Math.hypot(lat - midLat, lon - midLon)
                            > FAR_DEGREES + 5 * Math.hypot(lon - midLat, lat - midLon)) {
                warnings.add(
                        "POSITION_SWAPPED",
                        STATIONS + n + "/position",
                        () -> "Station " + quote(station.id()) + " is far from the others, at latitude "
                                + Wording.number(lat) + " and longitude " + Wording.number(lon)
                                + ". With the two swapped it would be among them. Check its position.");
            }
        }
    }

    private static double[] sorted(List<BaseStation> stations, Function<Position, @Nullable Double> coordinate) {
        return stations.stream()
                .map(BaseStation::position)
                .filter(Objects::nonNull)
                .map(coordinate)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
    }

    private static void placeholders(Scenario scenario, Warnings warnings) {
        for (int n = 0; n < scenario.baseStations().size(); n++) {
            BaseStation station = scenario.baseStations().get(n);
            if (isAtZero(station.position())) {
                warnOfZero(STATIONS + n, "Station " + quote(station.id()), warnings);
            }
        }
        for (int m = 0; m < scenario.users().size(); m++) {
            User user = scenario.users().get(m);
            if (isAtZero(user.position())) {
                warnOfZero("/scenario/users/" + m, "User " + quote(user.id()), warnings);
            }
        }
    }

    private static void warnOfZero(String pointer, String who, Warnings warnings) {
        warnings.add(
                "POSITION_AT_ZERO",
                pointer + "/position",
                () -> who
                        + " is at latitude 0 and longitude 0, in the Atlantic. That usually stands for an unknown position, and makes neighbours of all that have it. Give the real position, or leave it out.");
    }

    private static boolean isAtZero(@Nullable Position position) {
        return position != null
                && position.lat() != null
                && position.lon() != null
                && position.lat() == 0
                && position.lon() == 0;
    }

    /** Several owners on one mast are usual, so only stations of one owner, or of none, count. */
    private static void sharedPositions(List<BaseStation> stations, Warnings warnings) {
        record Spot(Position position, @Nullable String owner) {}
        Map<Spot, String> first = new HashMap<>();
        for (int n = 0; n < stations.size(); n++) {
            BaseStation station = stations.get(n);
            Position position = station.position();
            String other = position == null || isAtZero(position)
                    ? null
                    : first.putIfAbsent(new Spot(position, station.owner()), station.id());
            if (other != null) {
                warnings.add(
                        "SHARED_POSITION",
                        STATIONS + n + "/position",
                        () -> "Stations " + quote(other) + " and " + quote(station.id())
                                + " are at the same position, and each has a full capacity. If they are sectors of one site with one server, make them one station.");
            }
        }
    }

    private static void ownersAlike(List<BaseStation> stations, Warnings warnings) {
        Set<String> seen = new HashSet<>();
        Map<String, String> byLetters = new HashMap<>();
        for (int n = 0; n < stations.size(); n++) {
            String owner = stations.get(n).owner();
            String other = owner == null || !seen.add(owner) ? null : byLetters.putIfAbsent(letters(owner), owner);
            if (owner != null && other != null) {
                warnings.add(
                        "OWNERS_ALIKE",
                        STATIONS + n + "/owner",
                        () -> "The owners " + quote(other) + " and " + quote(owner)
                                + " differ only in letter case, accents or punctuation, yet count as two that pay each other. If they are one, spell them the same.");
            }
        }
    }

    private static String letters(String owner) {
        // 1-12 and 11-2 are different numbers.
        String apart =
                Normalizer.normalize(owner, Normalizer.Form.NFKD).replaceAll("(?<=\\d)[^\\p{L}\\p{N}]++(?=\\d)", "x");
        String letters = NOT_ALPHANUMERIC.matcher(apart).replaceAll("").toLowerCase(Locale.ROOT);
        return letters.isEmpty() ? owner : letters;
    }
}
