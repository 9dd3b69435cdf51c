package dev.edgecache.service.samples;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Dense small cells, 50 to the square kilometre, with limits on storage and memory. Services are asked for by Zipf's
 * law, and a fetch costs 1 a gigabyte.
 *
 * @param servicesPerUser how often each user draws a service; a service drawn twice counts once
 * @param owners how many operators share the stations, or null for every station to be its own owner
 */
public record CitySample(
        int baseStations,
        int users,
        int services,
        int servicesPerUser,
        @Nullable Integer owners,
        double rangeM) {

    static final int USERS_PER_STATION = 20;
    static final int SERVICES = 100;
    static final int SERVICES_PER_USER = 5;
    static final int RANGE_M = 180;

    private static final double STATIONS_PER_SQUARE_KM = 50;
    private static final double ZIPF_EXPONENT = 0.8;

    /** A city of so many stations, with everything else as the route has it by default. */
    public static CitySample of(int baseStations) {
        return new CitySample(
                baseStations, USERS_PER_STATION * baseStations, SERVICES, SERVICES_PER_USER, null, RANGE_M);
    }

    public Scenario generate(long seed, Association association) {
        Draws dice = new Draws(seed);
        double sideM = sideM(baseStations);
        List<Service> catalogue = new ArrayList<>();
        double[] popularity = new double[services];
        for (int k = 0; k < services; k++) {
            catalogue.add(service(dice, k + 1));
            popularity[k] = (k == 0 ? 0 : popularity[k - 1]) + StrictMath.pow(k + 1, -ZIPF_EXPONENT);
        }
        List<BaseStation> stations = new ArrayList<>();
        for (int n = 0; n < baseStations; n++) {
            stations.add(station(dice, n, dice.inSquare(sideM)));
        }
        List<User> people = new ArrayList<>();
        for (int m = 1; m <= users; m++) {
            people.add(User.at("ue" + m, dice.inSquare(sideM), demand(dice, catalogue, popularity)));
        }
        Radio radio = new Radio(Radio.DEFAULT.bandwidthHz(), Radio.DEFAULT.noiseDbm(), 3.5, 3, rangeM, 100);
        return new Scenario(
                catalogue,
                stations,
                people,
                new Cloud(5, null),
                radio,
                association,
                Uncovered.NEAREST,
                1.0,
                null,
                null,
                null,
                null);
    }

    static double sideM(int baseStations) {
        return 1000 * Math.sqrt(baseStations / STATIONS_PER_SQUARE_KM);
    }

    /** An upper estimate of the heap that the generated scenario takes. */
    long heapBytes() {
        return 500L * (baseStations + (long) services) + users * (350 + 80L * servicesPerUser);
    }

    static String image(int number) {
        return "registry.example.com/edge/s" + number + ":1.0";
    }

    private static Service service(Draws dice, int number) {
        double storage = Draws.toHundredths(Math.max(0.2, Math.min(12, dice.logNormal(0.8, 0.7))));
        Map<String, Double> size = resources(storage, dice.oneOf(0.5, 1, 1, 2, 2, 4));
        double inputBits = (dice.wholeBetween(1, 8) + 0.5) * 1e6;
        double workload = Draws.toHundredths(dice.between(0.5, 2));
        return new Service(
                "s" + number,
                size,
                inputBits,
                workload,
                Draws.toHundredths(6 * workload),
                storage,
                false,
                image(number),
                null,
                null,
                null,
                null,
                null);
    }

    private BaseStation station(Draws dice, int n, Position position) {
        double unitCost = Draws.toHundredths(dice.between(1, 4));
        Map<String, Double> capacity = resources(dice.oneOf(8, 12, 16), dice.oneOf(4, 8, 8, 12));
        String owner = owners == null ? null : "operator" + (n % owners + 1);
        return new BaseStation(
                "bs" + (n + 1),
                unitCost,
                capacity,
                null,
                position,
                null,
                owner,
                null,
                List.of(),
                List.of(),
                null,
                1,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    private Map<String, Double> demand(Draws dice, List<Service> catalogue, double[] popularity) {
        Map<String, Double> demand = new LinkedHashMap<>();
        for (int draw = 0; draw < servicesPerUser; draw++) {
            int found = Arrays.binarySearch(popularity, dice.between(0, popularity[services - 1]));
            demand.put(catalogue.get(found < 0 ? -found - 1 : found).id(), (double) dice.wholeBetween(1, 20));
        }
        return demand;
    }

    private static Map<String, Double> resources(double storageGb, double memoryGb) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        amounts.put("storageGb", storageGb);
        amounts.put("memoryGb", memoryGb);
        return amounts;
    }
}
