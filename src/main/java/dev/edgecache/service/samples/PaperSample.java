package dev.edgecache.service.samples;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.Radio;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The simulation of Chen and Xu: 13 stations with room for one service each, and 72 users, in a square of 500 m. The
 * paper does not give the number of services, the size of a task or its benefit; those values are ours.
 */
public final class PaperSample {
    static final int STATIONS = 13;
    static final int USERS = 72;
    static final int SERVICES = 10;
    static final double BENEFIT = 5.5;
    static final int RANGE_M = 150;
    static final int SIDE_M = 500;

    private PaperSample() {}

    public static Scenario generate(long seed, Association association) {
        return generate(seed, association, STATIONS, USERS, SERVICES, 1, RANGE_M, SIDE_M, BENEFIT);
    }

    static Scenario generate(
            long seed,
            Association association,
            int stationCount,
            int userCount,
            int serviceCount,
            int slots,
            double rangeM,
            double sideM,
            double benefit) {
        Draws dice = new Draws(seed);
        List<Service> services = new ArrayList<>();
        for (int k = 1; k <= serviceCount; k++) {
            services.add(new Service(
                    "s" + k, Map.of(), 1e6, 1, benefit, 0.0, false, CitySample.image(k), null, null, null, null, null));
        }
        List<BaseStation> stations = new ArrayList<>();
        for (int n = 1; n <= stationCount; n++) {
            double unitCost = Draws.toHundredths(dice.between(1, 4));
            stations.add(
                    BaseStation.of("bs" + n, unitCost, Map.of(Service.SLOTS, (double) slots), dice.inSquare(sideM)));
        }
        List<User> users = new ArrayList<>();
        for (int m = 1; m <= userCount; m++) {
            Map<String, Double> demand = new LinkedHashMap<>();
            services.forEach(service -> demand.put(service.id(), (double) dice.poisson(dice.between(0, 20))));
            users.add(User.at("ue" + m, dice.inSquare(sideM), demand));
        }
        Radio usual = Radio.DEFAULT;
        var radio = new Radio(
                usual.bandwidthHz(),
                usual.noiseDbm(),
                usual.carrierGhz(),
                usual.pathLossExponent(),
                rangeM,
                usual.energyCost());
        return new Scenario(
                services,
                stations,
                users,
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
}
