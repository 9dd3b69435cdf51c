package dev.edgecache.service.samples;

import static dev.edgecache.service.samples.SampleCheck.withinLimit;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.web.Limits;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

record PaperParameters(
        @Nullable Integer baseStations,
        @Nullable Integer users,
        @Default("" + PaperSample.SERVICES) int services,
        @Default("1") int slots,
        @Default("" + PaperSample.RANGE_M) double rangeM,
        @Default("" + PaperSample.SIDE_M) double sideM,
        @Nullable Double stationsPerKm2,
        @Nullable Double usersPerKm2,
        @Default("" + PaperSample.BENEFIT) double benefit)
        implements Generator {

    private static final int LONGEST_SIDE_M = 1_000_000;
    private static final double DENSEST = 1e6;

    @Override
    public Scenario generate(long seed, Association association, Limits limits, LongConsumer heap) {
        new SampleCheck()
                .atLeast("baseStations", baseStations, 1)
                .atLeast("users", users, 0)
                .atLeast("services", services, 1)
                .atLeast("slots", slots, 1)
                .between("rangeM", rangeM, 1, CityParameters.LONGEST_RANGE_M)
                .between("sideM", sideM, 1, LONGEST_SIDE_M)
                .between("stationsPerKm2", stationsPerKm2, 0, DENSEST)
                .between("usersPerKm2", usersPerKm2, 0, DENSEST)
                .notBoth("baseStations", baseStations, "stationsPerKm2", stationsPerKm2)
                .notBoth("users", users, "usersPerKm2", usersPerKm2)
                .between("benefit", benefit, 0, limits.amount())
                .throwIfAny();
        // The counts have their own random numbers, so that a drawn count gives the network of that stated count.
        var dice = new Draws(~seed);
        int stationCount = Math.max(
                1,
                count(
                        "baseStations",
                        requireNonNullElse(baseStations, PaperSample.STATIONS),
                        stationsPerKm2,
                        dice,
                        limits.baseStations(),
                        "base-stations"));
        int userCount = count(
                "users", requireNonNullElse(users, PaperSample.USERS), usersPerKm2, dice, limits.users(), "users");
        withinLimit("services", services, limits.services(), "services");
        withinLimit("users times services", (long) userCount * services, limits.pairs(), "pairs");
        heap.accept(500L * (stationCount + services) + userCount * (350 + 80L * services));
        return PaperSample.generate(
                seed, association, stationCount, userCount, services, slots, rangeM, sideM, benefit);
    }

    private int count(String name, int stated, @Nullable Double perKm2, Draws dice, int limit, String setting) {
        if (perKm2 == null) {
            withinLimit(name, stated, limit, setting);
            return stated;
        }
        double mean = perKm2 * sideM * sideM / 1e6;
        withinLimit(name + ", by its density,", Math.round(mean), limit, setting);
        return Math.min(limit, dice.poisson(mean));
    }
}
