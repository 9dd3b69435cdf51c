package dev.edgecache.service.samples;

import static java.util.Objects.requireNonNull;

import dev.edgecache.forecast.History;
import dev.edgecache.forecast.Period;
import dev.edgecache.forecast.Series;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.User;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A small city with hourly demand. Half of its users are offices, busy on weekdays, and half are homes, busy in the
 * evening. Each service's popularity rises and falls over some weeks, and the tasks of an hour are Poisson.
 */
public final class NetworkSample {
    public static final int PERIOD_SECONDS = 3600;
    public static final int PERIODS = 14 * 24;

    static final int STATIONS = 20;

    private static final int USERS_PER_STATION = 3;
    private static final int SERVICES = 40;
    private static final int SERVICES_PER_USER = 6;

    private static final double FETCH_COST_PER_GB = 10;

    private final long seed;
    private final Scenario scenario;

    public NetworkSample(long seed, int baseStations, Association association) {
        this.seed = seed;
        Scenario city = new CitySample(
                        baseStations,
                        USERS_PER_STATION * baseStations,
                        SERVICES,
                        SERVICES_PER_USER,
                        null,
                        CitySample.RANGE_M)
                .generate(seed, association);
        double sideM = CitySample.sideM(baseStations);
        scenario = city.withHorizon(null)
                .withServices(city.services().stream()
                        .map(service -> service.withFetchCost(
                                Draws.toHundredths(FETCH_COST_PER_GB * service.fetchCostOrZero())))
                        .toList())
                // Putting the sample again must undo no drain.
                .withBaseStations(city.baseStations().stream()
                        .map(station -> station.withAvailable(null).withZone(zone(station, sideM)))
                        .toList());
    }

    /** The quarter of the city in which it stands. */
    private static String zone(BaseStation station, double sideM) {
        Position at = requireNonNull(station.position());
        return (requireNonNull(at.y()) < sideM / 2 ? "south" : "north")
                + (requireNonNull(at.x()) < sideM / 2 ? "-west" : "-east");
    }

    /** Its users' demand is that of a busy hour. */
    public Scenario scenario() {
        return scenario;
    }

    /** The hours from one up to another, counted from the epoch. An hour's demand does not depend on the range. */
    public History history(long from, long toExclusive) {
        List<Series> series = new ArrayList<>();
        scenario.users().forEach(user -> user.demand().keySet().forEach(id -> series.add(new Series(user.id(), id))));
        return History.whole(
                PERIOD_SECONDS,
                series,
                LongStream.range(from, toExclusive)
                        .mapToObj(hour -> period(hour, series.size()))
                        .toList());
    }

    /** An upper estimate of the heap that two weeks of history take as rows. */
    static long heapBytes(int baseStations) {
        return 64L * PERIODS * baseStations * USERS_PER_STATION * SERVICES_PER_USER;
    }

    private Period period(long hour, int seriesCount) {
        var dice = new Draws(seed * 1_000_003 + hour);
        double[] tasks = new double[seriesCount];
        int s = 0;
        for (int m = 0; m < scenario.users().size(); m++) {
            User user = scenario.users().get(m);
            for (var demand : user.demand().entrySet()) {
                tasks[s++] =
                        dice.poisson(demand.getValue() * activity(m % 2 == 0, hour) * fashion(demand.getKey(), hour));
            }
        }
        int[] asked = IntStream.range(0, seriesCount).filter(i -> tasks[i] > 0).toArray();
        return new Period(
                hour, asked, IntStream.of(asked).mapToDouble(i -> tasks[i]).toArray());
    }

    private static double activity(boolean office, long hour) {
        // The epoch began on a Thursday.
        boolean weekend = Math.floorMod(Math.floorDiv(hour, 24) + 3, 7) >= 5;
        double nearPeak = (1 + StrictMath.cos(2 * Math.PI * (Math.floorMod(hour, 24) - (office ? 12 : 20)) / 24)) / 2;
        return 0.03 + nearPeak * nearPeak * (!weekend ? 1 : office ? 0.2 : 1.3);
    }

    private double fashion(String service, long hour) {
        var dice = new Draws(seed * 31 + service.hashCode());
        return StrictMath.exp(StrictMath.sin(2 * Math.PI * (hour / (24 * dice.between(14, 42)) + dice.between(0, 1)))
                - 0.25);
    }
}
