package dev.edgecache.samples;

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
    private static final int STATIONS = 13;
    private static final int USERS = 72;
    private static final int SERVICES = 10;
    private static final double SIDE_M = 500;

    private PaperSample() {}

    public static Scenario generate(long seed, Association association) {
        Dice dice = new Dice(seed);
        List<Service> services = new ArrayList<>();
        for (int k = 1; k <= SERVICES; k++) {
            services.add(new Service("s" + k, Map.of(), 1e6, 1, 5.5, 0, false, CitySample.image(k)));
        }
        List<BaseStation> stations = new ArrayList<>();
        for (int n = 1; n <= STATIONS; n++) {
            double unitCost = Dice.toHundredths(dice.between(1, 4));
            stations.add(BaseStation.of("bs" + n, unitCost, Map.of(Service.SLOTS, 1.0), dice.inSquare(SIDE_M)));
        }
        List<User> users = new ArrayList<>();
        for (int m = 1; m <= USERS; m++) {
            Map<String, Double> demand = new LinkedHashMap<>();
            services.forEach(service -> demand.put(service.id(), (double) dice.poisson(dice.between(0, 20))));
            users.add(User.at("ue" + m, dice.inSquare(SIDE_M), demand));
        }
        return new Scenario(services, stations, users, new Cloud(5), Radio.DEFAULT, association, Uncovered.NEAREST, 1);
    }
}
