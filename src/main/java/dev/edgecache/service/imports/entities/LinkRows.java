package dev.edgecache.service.imports.entities;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.User;
import dev.edgecache.service.imports.columns.Spellings;
import dev.edgecache.service.imports.defaults.LinkDefaults;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code links}: a row for each link, or a matrix of latencies with a row a user and a column a station. */
public final class LinkRows {
    private static final int LINK_BYTES = 160;
    private static final int MAP_BYTES = 160;

    private final DemandTally stations;
    private final DemandTally users;
    private final LinkDefaults defaults;
    /** By the id of a user, or of the station whose own user it is; then by the station reached. */
    private final Map<String, Map<String, Link>> ofUsers = new HashMap<>();

    private final Map<String, Map<String, Link>> ofStations = new LinkedHashMap<>();

    public LinkRows(DemandTally stations, DemandTally users, LinkDefaults defaults) {
        this.stations = stations;
        this.users = users;
        this.defaults = defaults;
    }

    public LinkRows read(Sheet sheet) {
        Set<String> fields = sheet.columns().keySet();
        boolean isMatrix = fields.stream().anyMatch(field -> field.startsWith("latencyMs."));
        if (!fields.contains("user") || !(isMatrix || fields.contains("baseStation"))) {
            throw sheet.conversion()
                    .fatal(
                            sheet.place(-1, ""),
                            "no column says where a link " + (fields.contains("user") ? "ends" : "starts")
                                    + ". Call the columns from and to, or name them in defaults.columns.links. A matrix needs the stations' ids as its headers.");
        } else if (!isMatrix && Stream.of("latencyMs", "rateBps", "gainDb").noneMatch(fields::contains)) {
            throw sheet.conversion()
                    .fatal(
                            sheet.place(-1, ""),
                            "no column gives latencyMs, rateBps or gainDb. Add one, or name it in defaults.columns.links.");
        }
        sheet.forEachRow(row -> {
            Map<String, Link> links = linksOf(row, sheet);
            if (isMatrix) {
                row.amounts("latencyMs")
                        .forEach((to, latency) -> add(links, row, "latencyMs." + to, to, null, null, latency, sheet));
            } else {
                readLink(links, row, sheet);
            }
        });
        mirror(sheet);
        return this;
    }

    /** The user's own links, if any, and those of the file. */
    public @Nullable List<Link> ofUser(User user) {
        Map<String, Link> links = ofUsers.get(user.id());
        return links == null || links.isEmpty()
                ? user.links()
                : Stream.concat(requireNonNullElse(user.links(), List.<Link>of()).stream(), links.values().stream())
                        .toList();
    }

    /** The links of a station's own user, which reaches that station at once unless the file says otherwise. */
    public @Nullable List<Link> ofStation(String id) {
        Map<String, Link> links = ofStations.get(id);
        if (links == null) {
            return null;
        }
        links.putIfAbsent(id, new Link(id, null, null, 0.0));
        return List.copyOf(links.values());
    }

    /** Null after a fault. */
    private @Nullable Map<String, Link> linksOf(Row row, Sheet sheet) {
        String from = row.text("user");
        if (from == null) {
            row.refuse("user", "the cell is blank. Say where the link starts, or remove the row.");
            return null;
        }
        String station = stations.known(
                from.startsWith(DemandTally.STATION_USER) ? from.substring(DemandTally.STATION_USER.length()) : from);
        boolean isUser = users.known(from) != null;
        if (isUser
                && station != null
                && !Spellings.key(requireNonNullElse(row.place("user").header(), ""))
                        .startsWith("user")) {
            row.warn(
                    "LINK_START_AMBIGUOUS",
                    "user",
                    quote(from) + " is both a user and a station, and was taken for the user. For the station, write "
                            + quote(DemandTally.STATION_USER + from) + ".");
        } else if (!isUser && station == null) {
            (users.isEmpty() ? stations : users).find(row, "user", from);
            return null;
        }
        return (isUser ? ofUsers : ofStations).computeIfAbsent(isUser ? from : requireNonNull(station), id -> {
            sheet.conversion().heap().charge(MAP_BYTES);
            return new LinkedHashMap<>();
        });
    }

    private void readLink(@Nullable Map<String, Link> links, Row row, Sheet sheet) {
        String to = row.text("baseStation");
        Double gain = row.number("gainDb");
        Double rate = row.amount("rateBps");
        Double latency = row.amount("latencyMs");
        if (to == null) {
            row.refuse("baseStation", "the cell is blank. Say where the link ends, or remove the row.");
        } else if (gain != null && rate != null) {
            row.refuse("gainDb", "the row has both gainDb and rateBps. Leave one blank.");
        } else if (rate != null && rate == 0) {
            row.refuse("rateBps", "rateBps is 0. Give a rate above 0, or remove the row.");
        } else if (gain != null || rate != null || latency != null) {
            add(links, row, "baseStation", to, gain, rate, latency, sheet);
        } else {
            // A cell that could not be read has its fault already, and keeps it.
            List<String> given = Stream.of("latencyMs", "rateBps", "gainDb")
                    .filter(sheet.columns()::containsKey)
                    .toList();
            row.refuse(
                    given.stream()
                            .filter(field -> row.text(field) != null)
                            .findFirst()
                            .orElse(given.get(0)),
                    "the cell is blank. Fill it, or remove the row if there is no such link.");
        }
    }

    private void add(
            @Nullable Map<String, Link> links,
            Row row,
            String field,
            String to,
            @Nullable Double gain,
            @Nullable Double rate,
            @Nullable Double latency,
            Sheet sheet) {
        String station = stations.find(row, field, to) < 0 ? null : stations.known(to);
        if (links == null || station == null) {
            return;
        }
        sheet.conversion().heap().charge(LINK_BYTES);
        Link link = new Link(station, gain, rate, latency);
        Link before = links.putIfAbsent(station, link);
        if (before != null && !before.equals(link)) {
            row.refuse(field, "the link to " + quote(station) + " was given before, with other values. Give it once.");
        }
    }

    /** Half a matrix usually stands for a whole one, but a link may also be meant to work one way. */
    private void mirror(Sheet sheet) {
        for (String from : List.copyOf(ofStations.keySet())) {
            for (Link link : List.copyOf(requireNonNull(ofStations.get(from)).values())) {
                String to = link.baseStation();
                if (ofStations.getOrDefault(to, Map.of()).containsKey(from)) {
                    continue;
                }
                if (Boolean.TRUE.equals(defaults.bothWays())) {
                    sheet.conversion().heap().charge(LINK_BYTES + MAP_BYTES);
                    ofStations
                            .computeIfAbsent(to, id -> new LinkedHashMap<>())
                            .put(from, new Link(from, link.gainDb(), link.rateBps(), link.latencyMs()));
                } else if (defaults.bothWays() == null) {
                    sheet.conversion()
                            .warn(
                                    "LINKS_ONE_WAY",
                                    sheet.place(-1, ""),
                                    quote(from) + " has a link to " + quote(to)
                                            + ", but there is none back. If links hold in both directions, set defaults.links.bothWays to true.");
                }
            }
        }
    }
}
