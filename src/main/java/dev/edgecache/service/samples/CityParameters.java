package dev.edgecache.service.samples;

import static dev.edgecache.service.samples.SampleCheck.withinLimit;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.web.Limits;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

record CityParameters(
        @Default("1000") int baseStations,
        @Nullable Integer users,
        @Default("" + CitySample.SERVICES) int services,
        @Default("" + CitySample.SERVICES_PER_USER) int servicesPerUser,
        @Nullable Integer owners,
        @Default("" + CitySample.RANGE_M) double rangeM,
        @Nullable Double load,
        @Default("false") boolean subscribers)
        implements Generator {

    private static final int MOST_SERVICES_PER_USER = 100;
    static final int LONGEST_RANGE_M = 100_000;

    @Override
    public Scenario generate(long seed, Association association, Limits limits, LongConsumer heap) {
        new SampleCheck()
                .atLeast("baseStations", baseStations, 1)
                .atLeast("users", users, 0)
                .atLeast("services", services, 1)
                .atLeast("owners", owners, 1)
                .between("servicesPerUser", servicesPerUser, 1, MOST_SERVICES_PER_USER)
                .between("rangeM", rangeM, 1, LONGEST_RANGE_M)
                .between("load", load, 0, 1000)
                .throwIfAny();
        long userCount = users != null ? users : (long) CitySample.USERS_PER_STATION * baseStations;
        withinLimit("baseStations", baseStations, limits.baseStations(), "base-stations");
        withinLimit("users", userCount, limits.users(), "users");
        withinLimit("services", services, limits.services(), "services");
        var city = new CitySample(baseStations, (int) userCount, services, servicesPerUser, owners, rangeM);
        heap.accept(city.heapBytes());
        Scenario scenario =
                subscribers ? withSubscribers(city.generate(seed, association)) : city.generate(seed, association);
        return load == null ? scenario : LoadShare.limit(scenario, load);
    }

    /** Users are placed at random, so dealing them out in turn spreads each operator's over the whole city. */
    private static Scenario withSubscribers(Scenario city) {
        List<String> operators = city.baseStations().stream()
                .map(BaseStation::ownerOrId)
                .distinct()
                .toList();
        return city.withUsers(IntStream.range(0, city.users().size())
                .mapToObj(m -> city.users().get(m).withOwner(operators.get(m % operators.size())))
                .toList());
    }
}
