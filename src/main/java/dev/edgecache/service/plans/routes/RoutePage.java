package dev.edgecache.service.plans.routes;

import dev.edgecache.planning.Route;
import dev.edgecache.planning.RouteWalk;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

@Schema(description = "Some of a plan's routes.")
record RoutePage(
        @Schema(description = "Users in the request's order, and each one's services in catalogue order.")
        List<Route> routes,

        @Schema(description = "The `cursor` of the next page. Absent on the last.") @Nullable
        String nextCursor) {

    private static final Pattern CURSOR = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

    static RoutePage take(RouteWalk walk, int limit) {
        List<Route> routes = new ArrayList<>();
        while (routes.size() < limit && walk.hasNext()) {
            routes.add(walk.next());
        }
        return new RoutePage(routes, walk.hasNext() ? cursorOf(walk.place()) : null);
    }

    static String cursorOf(RouteWalk.Place place) {
        return place.user() + "-" + place.demand();
    }

    static Optional<RouteWalk.Place> placeOf(String cursor) {
        Matcher parts = CURSOR.matcher(cursor);
        return parts.matches()
                ? Optional.of(new RouteWalk.Place(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
                : Optional.empty();
    }
}
