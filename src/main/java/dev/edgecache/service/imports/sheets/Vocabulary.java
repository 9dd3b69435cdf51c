package dev.edgecache.service.imports.sheets;

import dev.edgecache.service.imports.cells.Unit;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which field of a part a header stands for. */
public final class Vocabulary {
    /** Of two columns for one field, the one with the lower rank is read. The field's own name has rank 0. */
    public record Meaning(String field, int rank) {}

    private static final Map<String, List<String>> ALIASES = Map.ofEntries(
            Map.entry("id", List.of("siteid", "objectid")),
            Map.entry("lat", List.of("positionlat", "latitude")),
            Map.entry("lon", List.of("positionlon", "longitude", "lng", "long")),
            Map.entry("x", List.of("positionx")),
            Map.entry("y", List.of("positiony")),
            Map.entry(
                    "position",
                    List.of(
                            "coordinates",
                            "coords",
                            "geometry",
                            "geom",
                            "thegeom",
                            "wkt",
                            "gps",
                            "latlon",
                            "latlng",
                            "latlong",
                            "lonlat",
                            "lnglat")),
            Map.entry("rangeM", List.of("range", "radius")),
            Map.entry(
                    "zone",
                    List.of("topologykubernetesiozone", "availabilityzone", "failuredomainbetakubernetesiozone")),
            Map.entry("owner", List.of("provider", "operator")),
            Map.entry("user", List.of("userid")),
            Map.entry("baseStation", List.of("basestationid", "stationid", "station", "siteid", "site")),
            Map.entry("service", List.of("serviceid", "servicename")),
            Map.entry("latencyMs", List.of("latency", "rtt", "ping")),
            Map.entry("rateBps", List.of("rate", "bandwidth", "throughput")),
            Map.entry("gainDb", List.of("gain")),
            Map.entry("maxLatencyMs", List.of("maxlatency")),
            Map.entry("layer", List.of("layerid", "digest")));
    private static final Map<Part, Map<String, List<String>>> OWN_ALIASES = Map.of(
            Part.LINKS,
                    Map.of(
                            "user",
                            List.of("userid", "from", "source", "src"),
                            "baseStation",
                            List.of(
                                    "basestationid",
                                    "stationid",
                                    "station",
                                    "siteid",
                                    "site",
                                    "to",
                                    "target",
                                    "destination",
                                    "dst")),
            Part.LAYERS, Map.of("service", List.of("serviceid", "servicename", "image")),
            Part.HISTORY,
                    Map.of(
                            "time",
                                    words(
                                            "timestamp datetime periodstart starttime period hour epoch ts zeit uhrzeit zeitstempel heure hora"),
                            "date", words("day datum fecha"),
                            "user", words("userid site siteid station stationid basestation node"),
                            "service", words("serviceid servicename app application"),
                            "series", words("metric label"),
                            "tasks", words("requests requestcount value count sum hits")));
    private static final String IN_BYTES = "([kmgt]i?b?)?";

    /** The names of each resource of a node. */
    private static final List<String> NODE_RESOURCES = List.of(
            "v?cpus?|(cpu)?cores|" + Unit.MILLICORES,
            "(mem(ory)?|ram)" + IN_BYTES,
            "(disk|(ephemeral)?storage)" + IN_BYTES,
            "(nvidiacom|amdcom)?gpus?");

    private static final Pattern LABEL_PARTS = Pattern.compile("[\\r\\n()\\[\\]]+");
    /** A file's id column is often called as other files call it. */
    private static final Map<Part, String> REFERRED_TO_AS =
            Map.of(Part.BASE_STATIONS, "baseStation", Part.USERS, "user", Part.SERVICES, "service");

    private static final Pattern MEMBER =
            Pattern.compile("(?is)\\W*+(capacity|size|demand)([\\s\\p{Z}._:/(\\[-]*+)(.{1,1000})");

    /** Words that suggest a field, but leave its unit or resource open. */
    private static final Map<String, Pattern> HINTS = Map.of(
            "maxWorkload", Pattern.compile("(num|n|v)?(cpus?|cores?|cpucores)"),
            "tasks", Pattern.compile("requests.*|traffic.*|rps|qps"),
            "capacity.RESOURCE", Pattern.compile("(disk|storage|memory|ram)([kmgt]i?b)?|slots"));

    /** A time zone in a header, as in {@code Time (CET)} or {@code hour_utc}. */
    public static final Pattern ZONE =
            Pattern.compile("(?<!\\p{Lu})(?:UTC|Utc|GMT|(?<!\\p{L})(?:utc|gmt))(?:\\h?[-+]\\d[\\d:]{0,4}+)?(?!\\p{L})"
                    + "|(?<=[(\\[])(?:[A-Z]{2,3}T|(?:A[a-z]{3,9}|Europe|Indian|Pacific)/[\\w/-]{1,30}+)(?=[)\\]])");

    private static final Pattern UNIT = Pattern.compile("(?s)[(\\[].*");

    private final Part part;
    private final Spellings resources;
    /** The ids that may stand as headers: of services, or in {@code links} of stations. */
    private final Spellings ids;

    private final Map<String, Meaning> byKey = new HashMap<>();

    public Vocabulary(Part part, Spellings resources, Spellings ids) {
        this.part = part;
        this.resources = resources;
        this.ids = ids;
        for (String field : part.fields()) {
            byKey.put(Spellings.key(field), new Meaning(field, 0));
            List<String> aliases = new ArrayList<>(OWN_ALIASES
                    .getOrDefault(part, Map.of())
                    .getOrDefault(field, ALIASES.getOrDefault(field, List.of())));
            String reference = field.equals("id") ? REFERRED_TO_AS.get(part) : null;
            if (reference != null) {
                aliases.addAll(ALIASES.getOrDefault(reference, List.of()));
                aliases.add(Spellings.key(reference));
            }
            for (int i = 0; i < aliases.size(); i++) {
                byKey.putIfAbsent(aliases.get(i), new Meaning(field, i + 1));
            }
        }
    }

    private static List<String> words(String words) {
        return List.of(words.split(" "));
    }

    /** The query parameter that names a field's column in a table of demand. */
    public static String parameter(String field) {
        return switch (field) {
            case "user", "service" -> field + "Label";
            case "date" -> "timeColumn";
            default -> field + "Column";
        };
    }

    /** Makes this header the field's, before any other. */
    public void prefer(String header, String field) {
        byKey.put(Spellings.key(header), new Meaning(field, -1));
    }

    /** Whether a line that has this cell may be the header. */
    boolean knows(String cell) {
        return of(cell) != null || (part == Part.HISTORY && cell.contains("=\""));
    }

    /** The id that a label of a matrix is, or has in brackets, beside them or on a line of its own. */
    @Nullable
    String idIn(String label) {
        String whole = ids.find(label);
        if (whole != null) {
            return whole;
        }
        List<String> found = LABEL_PARTS
                .splitAsStream(label)
                .map(piece -> ids.find(piece.strip()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    /** By the field of each capacity that services use, the header that names its resource, or "". */
    Map<String, String> capacities(List<String> headers) {
        Map<String, String> found = new LinkedHashMap<>();
        for (String resource : resources.names()) {
            String stem = Spellings.key(Unit.stem(resource));
            found.put(
                    "capacity." + resource,
                    headers.stream()
                            .filter(header -> isSameResource(Spellings.key(header), stem))
                            .findFirst()
                            .orElse(""));
        }
        return found;
    }

    private static boolean isSameResource(String one, String other) {
        return one.equals(other)
                || NODE_RESOURCES.stream().anyMatch(names -> one.matches(names) && other.matches(names));
    }

    public Part part() {
        return part;
    }

    @Nullable
    public Meaning of(String header) {
        Meaning plain = byKey.get(Spellings.key(header));
        String id = part == Part.LINKS ? idIn(header) : part == Part.DEMAND ? ids.find(header) : null;
        if (plain != null && (id == null || plain.rank() == 0)) {
            return plain;
        } else if (id != null) {
            return new Meaning(part.families().get(0) + "." + id, 0);
        }
        if (part == Part.LINKS && header.startsWith("latencyMs.")) {
            return new Meaning(header, 0);
        }
        Meaning unzoned = part == Part.HISTORY
                ? byKey.get(Spellings.key(ZONE.matcher(header).replaceFirst("")))
                : null;
        if (unzoned != null && unzoned.field().matches("time|date")) {
            return new Meaning(unzoned.field(), unzoned.rank() + byKey.size());
        }
        Meaning member = member(header);
        return member != null ? member : withUnit(header);
    }

    /** As {@code Range (km)} is. */
    private @Nullable Meaning withUnit(String header) {
        Unit unit = Unit.in(header);
        Meaning stem = byKey.get(Spellings.key(Unit.stem(header)));
        Unit own = stem == null ? null : Unit.of(stem.field());
        return unit != null && stem != null && own != null && own.dimension() == unit.dimension()
                ? new Meaning(stem.field(), stem.rank() + byKey.size())
                : null;
    }

    /** The field that a header would be but for a slip, a unit, or the family or key that a map's column needs. */
    public Optional<String> nearly(String header) {
        String key = Spellings.key(header);
        if (part.families().contains(key)) {
            return Optional.of(key + (key.equals("demand") ? ".SERVICE" : ".RESOURCE"));
        }
        Meaning unitless = byKey.get(Spellings.key(UNIT.matcher(header).replaceFirst("")));
        String service = part.families().contains("demand") ? ids.find(header) : null;
        if (unitless != null) {
            return Optional.of(unitless.field());
        } else if (service != null) {
            return Optional.of("demand." + service);
        }
        Optional<String> hinted = HINTS.entrySet().stream()
                .filter(hint -> hint.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .filter(field ->
                        part.fields().contains(field) || part.families().contains(Part.component(field)))
                .findFirst();
        if (hinted.isPresent()) {
            return hinted;
        }
        return byKey.entrySet().stream()
                .filter(known -> key.length() > 4 && Wording.isClose(key, known.getKey()))
                .map(known -> known.getValue().field())
                .filter(field -> !field.equals("position"))
                .min(Comparator.naturalOrder());
    }

    public String fields() {
        return Stream.concat(part.fields().stream(), part.families().stream().map(family -> family + ".NAME"))
                .collect(Collectors.joining(", "));
    }

    private @Nullable Meaning member(String header) {
        Matcher matcher = MEMBER.matcher(header);
        String family = matcher.matches() ? matcher.group(1).toLowerCase(Locale.ROOT) : "";
        if (!part.families().contains(family)) {
            return null;
        }
        // 'size.diskGb (MB)' is diskGb, in megabytes.
        String stem = Unit.stem(matcher.group(3)).strip();
        String name = Unit.bracketed(header) != null && Unit.of(family + "." + stem) != null ? stem : matcher.group(3);
        String known = (family.equals("demand") ? ids : resources).find(name);
        if (known != null) {
            return new Meaning(family + "." + known, 0);
        }
        // 'sizeGb' and 'size_gb' are sizes, 'sized' is not.
        boolean apart = !matcher.group(2).isEmpty()
                || (Character.isUpperCase(name.charAt(0)) && Character.isLowerCase(header.charAt(matcher.end(1) - 1)));
        return apart ? new Meaning(family + "." + name.replaceFirst("^([^(\\[]*)[)\\]]$", "$1"), 0) : null;
    }
}
