package dev.edgecache.service.imports.cells;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit that a header names, as {@code Range (km)} and {@code range_km} do.
 *
 * @param factor what one of it is in the first unit of its dimension; NaN if no factor converts it
 */
public record Unit(String name, Dimension dimension, double factor) {
    public enum Dimension {
        LENGTH(
                "m|metre|metres|meter|meters=1 km|kms|kilometre|kilometres|kilometer|kilometers=1000 mi|mile|miles=1609.344 ft|feet|foot=0.3048 yd|yards=0.9144 cm=0.01"),
        ANGLE("deg|degree|degrees|°|dd|wgs84=1 rad|radians=57.29577951308232"),
        TIME("ms|msec|millis|milliseconds=1 s|sec|secs|seconds=1000 us|μs|microseconds=0.001 ns|nanoseconds=1e-6"),
        RATE("bps|bit/s=1 kbps|kbit/s=1e3 mbps|mbit/s=1e6 gbps|gbit/s=1e9"),
        DATA(
                "bit|bits=1 kbit=1e3 mbit=1e6 gbit=1e9 byte|bytes=8 kb=8e3 mb=8e6 gb=8e9 tb=8e12 kib|ki=8192 mib=8388608 gib|gi=8589934592 tib|ti=8796093022208"),
        POWER("dbm=1 w|watt|watts|mw|dbw=NaN"),
        SHARE("%|percent|pct=0.01"),
        CPU(""),
        COUNT("k|thousand|thousands|000s=1e3 million|millions|mio=1e6");

        private final String units;

        Dimension(String units) {
            this.units = units;
        }
    }

    public static final String MILLICORES = "v?cpus?(m|millis?|millicores?)|m(illi)?(cpus?|cores?)";

    private static final Map<String, Unit> BY_NAME = new HashMap<>();

    private static final Pattern BRACKETS = Pattern.compile("(?s)(.+?)[(\\[（【]\\s*+(?:in )?([^)\\]）】]*+)[)\\]）】]\\W*+");

    /** What may stand before a unit: a space, a mark, the word 'in', or nothing but its capital. */
    private static final Pattern GAP = Pattern.compile("[ _](?:in[ _])?|[.,/-] ?|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Pattern BYTES = Pattern.compile("(?:mem|memory|ram|disk|storage)([kmgt]i?)b?$");
    private static final Pattern BYTES_A_SECOND = Pattern.compile("([kKMG])B(?:ps|/s)");

    private static final int LONGEST = 200;

    private record StemAndUnit(String stem, Unit unit) {}

    static {
        for (Dimension dimension : Dimension.values()) {
            Pattern.compile("(\\S+)=(\\S+)").matcher(dimension.units).results().forEach(entry -> {
                for (String name : entry.group(1).split("\\|", -1)) {
                    BY_NAME.put(name, new Unit(name, dimension, Double.parseDouble(entry.group(2))));
                }
            });
        }
    }

    /** The unit that a header ends with, or null. */
    public static @Nullable Unit in(String header) {
        StemAndUnit split = split(header);
        return split == null ? null : split.unit;
    }

    /** The header without its unit. */
    public static String stem(String header) {
        StemAndUnit split = split(header);
        return split == null ? header : split.stem;
    }

    /** What a header has in brackets at its end, or null. */
    public static @Nullable String bracketed(String header) {
        Matcher brackets = BRACKETS.matcher(header);
        return header.length() <= LONGEST && brackets.matches() ? brackets.group(2) : null;
    }

    /** The unit that a field is in, or null if that is the user's own. */
    public static @Nullable Unit of(String field) {
        return switch (field) {
            case "x", "y", "rangeM" -> named("m");
            case "lat", "lon" -> named("deg");
            case "latencyMs", "maxLatencyMs" -> named("ms");
            case "rateBps" -> named("bps");
            case "inputBits" -> named("bits");
            case "txPowerDbm" -> named("dbm");
            case "tasks" -> new Unit("tasks", Dimension.COUNT, 1);
            case "headroom", "weight", "fetchCostFactor" -> new Unit("shares of 1", Dimension.SHARE, 1);
            default ->
                field.startsWith("latencyMs.")
                        ? named("ms")
                        : field.startsWith("capacity.") || field.startsWith("size.") ? ofResource(field) : null;
        };
    }

    /** As {@code diskGb}, {@code MEMORY_MI} and {@code cpuMillis} name theirs. */
    private static @Nullable Unit ofResource(String field) {
        String key =
                field.substring(field.indexOf('.')).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        Matcher bytes = BYTES.matcher(key);
        Unit own = bytes.find() ? named(bytes.group(1) + "b") : in(field);
        return key.matches(MILLICORES)
                ? new Unit("millicores", Dimension.CPU, 0.001)
                : own != null && own.dimension == Dimension.DATA ? own : null;
    }

    private static @Nullable StemAndUnit split(String header) {
        if (header.length() > LONGEST) {
            return null;
        }
        Unit whole = header.length() > 1 ? named(header) : null;
        if (whole != null) {
            return new StemAndUnit("", whole);
        }
        Matcher brackets = BRACKETS.matcher(header);
        if (brackets.matches()) {
            Unit unit = named(brackets.group(2));
            return unit == null ? null : new StemAndUnit(brackets.group(1), unit);
        }
        for (Matcher gap = GAP.matcher(header); gap.find(); ) {
            Unit unit = named(header.substring(gap.end()));
            if (unit != null) {
                return new StemAndUnit(header.substring(0, gap.start()), unit);
            }
        }
        return null;
    }

    public static @Nullable Unit named(String name) {
        Matcher rate = BYTES_A_SECOND.matcher(name);
        if (rate.matches()) {
            return new Unit(name, Dimension.RATE, Byte.SIZE * requireNonNull(named(rate.group(1) + "bps")).factor);
        }
        return BY_NAME.get(
                Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT));
    }
}
