package dev.edgecache.service.imports.entities;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.User;
import dev.edgecache.service.imports.defaults.LinkDefaults;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.imports.sheets.Spellings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code links}: a row for each link, or a matrix of latencies with a row a user and a column a station. */
public final class LinkRows {

    private final DemandTally stations;
    private final DemandTally users;
    private final LinkDefaults defaults;
    /** By the id of a user, or of the station whose own user it is; then by the station reached. */
    private final Map<String, Map<String, Link>> ofUsers = new HashMap<>();

    private final Map<String, Map<String, Link>> ofStations = new LinkedHashMap<>();

    private boolean usersAreSites;

    public LinkRows(DemandTally stations, DemandTally users, LinkDefaults defaults) {
        this.stations = stations;
        this.users = users;
        this.defaults = defaults;
    }

    public LinkRows read(Sheet sheet) {
        boolean isMatrix = sheet.has("latencyMs.");
        if (!sheet.has("user") || !(isMatrix || sheet.has("baseStation"))) {
            throw sheet.fatal(
                    "",
                    "no column says where a link " + (sheet.has("user") ? "ends" : "starts")
                            + ". Call the columns from and to, or name them in defaults.columns.links. A matrix needs the stations' ids as its headers.");
        } else if (!isMatrix && !sheet.has("latencyMs", "rateBps", "gainDb")) {
            throw sheet.fatal(
                    "", "no column gives latencyMs, rateBps or gainDb. Add one, or name it in defaults.columns.links.");
        }
        if (isMatrix) {
            usersAreSites = users.ids().equals(stations.ids());
            new LatencyMatrix(sheet, this).read();
        } else {
            sheet.forEachRow(row -> readLink(linksOf(row, row.text("user")), row));
        }
        mirror(sheet, (defaults.bothWays() == null && isMatrix && isHalf()) ? Boolean.TRUE : defaults.bothWays());
        return this;
    }

    /** Whether a station or a user is called so. */
    boolean isEnd(String name) {
        return users.known(name) != null || stations.known(stationOf(name)) != null;
    }

    Set<String> stationIds() {
        return stations.ids();
    }

    void addLatency(Row row, String field, String from, String to, double latency) {
        add(linksOf(row, from), row, field, to, null, null, latency);
    }

    /** Spreadsheets fill the unmeasured half of a matrix with zeros. They are dropped, if no pair has two latencies. */
    void dropHalfOfZeros() {
        if (between((there, back) -> isSlow(there) && isSlow(back))) {
            return;
        }
        square().forEach((from, links) ->
                links.values().removeIf(link -> !isSlow(link) && isSlow(link(link.baseStation(), from))));
    }

    /** Whether each pair of stations was measured once. */
    private boolean isHalf() {
        return !between((there, back) -> isSlow(there) && back != null);
    }

    /** Whether this holds for the link between some two stations, and the one back. */
    private boolean between(BiPredicate<Link, @Nullable Link> test) {
        return square().entrySet().stream()
                .anyMatch(from -> from.getValue().values().stream()
                        .anyMatch(link -> !link.baseStation().equals(from.getKey())
                                && test.test(link, link(link.baseStation(), from.getKey()))));
    }

    private @Nullable Link link(String from, String to) {
        return square().getOrDefault(from, Map.of()).get(to);
    }

    /** The links that can have one back: the stations', or those of users who are all called after their stations. */
    private Map<String, Map<String, Link>> square() {
        return usersAreSites ? ofUsers : ofStations;
    }

    private static boolean isSlow(@Nullable Link link) {
        return link != null && requireNonNullElse(link.latencyMs(), 0.0) > 0;
    }

    private static String stationOf(String user) {
        return user.startsWith(DemandTally.STATION_USER) ? user.substring(DemandTally.STATION_USER.length()) : user;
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
    private @Nullable Map<String, Link> linksOf(Row row, @Nullable String from) {
        if (from == null) {
            row.refuse("user", "the cell is blank. Say where the link starts, or remove the row.");
            return null;
        }
        String station = stations.known(stationOf(from));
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
        return (isUser ? ofUsers : ofStations)
                .computeIfAbsent(isUser ? from : requireNonNull(station), id -> new LinkedHashMap<>());
    }

    private void readLink(@Nullable Map<String, Link> links, Row row) {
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
            add(links, row, "baseStation", to, gain, rate, latency);
        } else {
            // A cell that could not be read has its fault already, and keeps it.
            List<String> given = Stream.of("latencyMs", "rateBps", "gainDb")
                    .filter(row.sheet()::has)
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
            @Nullable Double latency) {
        String station = stations.find(row, field, to) < 0 ? null : stations.known(to);
        if (links == null || station == null) {
            return;
        }

        Link link = new Link(station, gain, rate, latency);
        Link before = links.putIfAbsent(station, link);
        if (before != null && !before.equals(link)) {
            row.refuse(field, "the link to " + quote(station) + " was given before, with other values. Give it once.");
        }
    }

    /** A list may have been measured one way, or be meant so. */
    private void mirror(Sheet sheet, @Nullable Boolean bothWays) {
        for (String from : List.copyOf(square().keySet())) {
            for (Link link : List.copyOf(requireNonNull(square().get(from)).values())) {
                String to = link.baseStation();
                if (link(to, from) != null) {
                    continue;
                }
                if (Boolean.TRUE.equals(bothWays)) {

                    square().computeIfAbsent(to, id -> new LinkedHashMap<>())
                            .put(from, new Link(from, link.gainDb(), link.rateBps(), link.latencyMs()));
                } else if (bothWays == null) {
                    sheet.warn(
                            "LINKS_ONE_WAY",
                            quote(from) + " has a link to " + quote(to)
                                    + ", but there is none back. If links hold in both directions, set defaults.links.bothWays to true.");
                }
            }
        }
    }
}
