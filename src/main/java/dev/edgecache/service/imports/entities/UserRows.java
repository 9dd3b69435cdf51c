package dev.edgecache.service.imports.entities;

import dev.edgecache.scenario.User;
import dev.edgecache.service.imports.defaults.UserDefaults;
import dev.edgecache.service.imports.sheets.Row;
import dev.edgecache.service.imports.sheets.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Reads the rows of {@code users}. Their demand follows once the {@code demand} file has been read too. */
public final class UserRows {

    private UserRows() {}

    /** {@code station} gives the id that a home stands for. */
    public static List<User> read(
            Sheet sheet,
            UserDefaults defaults,
            boolean hasLinksFile,
            DemandTally demands,
            BiFunction<Row, String, String> station) {
        if (!hasLinksFile
                && defaults.position() == null
                && defaults.home() == null
                && !sheet.has("lat", "x", "position", "home", "links")) {
            throw sheet.fatal(
                    "",
                    "no column says where a user is. Add lat and lon, x and y, or home, or the file links, or name them in defaults.columns.users.");
        }
        List<User> users = new ArrayList<>();
        sheet.forEachRow(row -> {
            row.checkCount(sheet.conversion().limits().users(), "users");
            String home = row.text("home");
            User user = new User(
                    row.id(),
                    row.position(defaults.position()),
                    row.nested("links").links(),
                    home == null ? defaults.home() : station.apply(row, home),
                    Map.of(),
                    Objects.requireNonNullElse(row.number("txPowerDbm"), defaults.txPowerDbm()),
                    Objects.requireNonNullElse(row.nested("taskProfiles").taskProfiles(), defaults.taskProfiles()),
                    row.text("owner", defaults.owner()));

            users.add(user);
            demands.declare(user.id(), row);
        });
        return users;
    }
}
