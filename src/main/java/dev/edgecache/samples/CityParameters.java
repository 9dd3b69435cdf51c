package dev.edgecache.samples;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.scenario.Wording;
import dev.edgecache.web.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sizes of a city as a caller gave them. */
record CityParameters(
        int baseStations,
        @Nullable Integer users,
        int services,
        int servicesPerUser,
        @Nullable Integer owners,
        double rangeM) {

    private static final int MOST_SERVICES_PER_USER = 100;
    private static final int LONGEST_RANGE_M = 100_000;

    CitySample checked(Limits limits) {
        List<Fault> faults = new ArrayList<>();
        atLeast(faults, "baseStations", baseStations, 1);
        atLeast(faults, "users", requireNonNullElse(users, 0), 0);
        atLeast(faults, "services", services, 1);
        atLeast(faults, "owners", requireNonNullElse(owners, 1), 1);
        upTo(faults, "servicesPerUser", servicesPerUser, MOST_SERVICES_PER_USER);
        upTo(faults, "rangeM", rangeM, LONGEST_RANGE_M);
        if (!faults.isEmpty()) {
            throw new InvalidRequestException(faults);
        }
        long userCount = users != null ? users : (long) CitySample.USERS_PER_STATION * baseStations;
        within("baseStations", baseStations, limits.baseStations(), "base-stations");
        within("users", userCount, limits.users(), "users");
        within("services", services, limits.services(), "services");
        return new CitySample(baseStations, (int) userCount, services, servicesPerUser, owners, rangeM);
    }

    private static void atLeast(List<Fault> faults, String name, int value, int least) {
        if (value < least) {
            faults.add(new Fault("", "The parameter " + name + " is " + value + ". Give " + least + " or more."));
        }
    }

    private static void upTo(List<Fault> faults, String name, double value, int most) {
        if (!(value >= 1 && value <= most)) {
            faults.add(new Fault(
                    "", "The parameter " + name + " is " + Wording.number(value) + ". Give 1 to " + most + "."));
        }
    }

    private static void within(String name, long value, int limit, String setting) {
        if (value > limit) {
            throw new TooLargeException(
                    "",
                    "The parameter " + name + " is " + value + ", and " + Limits.past(limit, setting)
                            + " Ask for fewer.");
        }
    }
}
