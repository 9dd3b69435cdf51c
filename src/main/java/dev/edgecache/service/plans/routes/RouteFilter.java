package dev.edgecache.service.plans.routes;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.planning.Route;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.User;
import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow the routes. One that is absent lets all pass. */
record RouteFilter(
        @Parameter(description = "Only the routes of this user.") @Nullable
        String user,

        @Parameter(description = "Only those of users with this home station.") @Nullable
        String home,

        @Parameter(description = "Only those for this service.") @Nullable
        String service,

        @Parameter(description = "Only those that this station runs.") @Nullable
        String baseStation) {

    boolean admits(Route route) {
        return (user == null || user.equals(route.user()))
                && (home == null || home.equals(route.home()))
                && (service == null || service.equals(route.service()))
                && (baseStation == null || baseStation.equals(route.baseStation()));
    }

    /** Refuses an unknown id, since an empty answer would pass for "nothing runs there". */
    void check(Scenario scenario) {
        List<Fault> faults = Stream.of(
                        unknown("user", user, "user", scenario.users().stream().map(User::id)),
                        unknown(
                                "home",
                                home,
                                "station",
                                scenario.baseStations().stream().map(BaseStation::id)),
                        unknown(
                                "service",
                                service,
                                "service",
                                scenario.services().stream().map(Service::id)),
                        unknown(
                                "baseStation",
                                baseStation,
                                "station",
                                scenario.baseStations().stream().map(BaseStation::id)))
                .flatMap(Optional::stream)
                .toList();
        if (!faults.isEmpty()) {
            throw new InvalidRequestException(faults);
        }
    }

    private static Optional<Fault> unknown(String parameter, @Nullable String id, String kind, Stream<String> ids) {
        return id == null || ids.anyMatch(id::equals)
                ? Optional.empty()
                : Optional.of(new Fault(
                        "",
                        "The parameter " + parameter + " is " + quote(id) + ", and the plan has no such " + kind
                                + ". Give an id from its request, or leave the parameter out."));
    }
}
