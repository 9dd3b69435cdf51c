package dev.edgecache.model.survey;

import dev.edgecache.model.IdIndex;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Uncovered;
import dev.edgecache.scenario.User;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** The warnings that follow from which stations the users reach. */
final class ReachWarnings {
    private final Scenario scenario;
    private final List<BaseStation> stations;
    private final IdIndex services;

    private final boolean[] asked;

    private final boolean[] hasNeighbour;
    private final boolean[] hasHomeDemand;
    private double workload;
    private double uncoveredWorkload;
    private int uncovered;
    private int firstUncovered;
    private int farHomes;
    private int firstFarHome;

    ReachWarnings(Scenario scenario, IdIndex services) {
        this.scenario = scenario;
        this.services = services;
        stations = scenario.baseStations();

        asked = new boolean[services.count()];
        hasNeighbour = new boolean[stations.size()];
        hasHomeDemand = new boolean[stations.size()];
    }

    void add(int m, Terminal user) {
        if (user.coverage() == Terminal.Coverage.FAR_HOME && farHomes++ == 0) {
            firstFarHome = m;
        }
        if (!user.covered() && uncovered++ == 0) {
            firstUncovered = m;
        }
        for (int i = 0; i < user.demandCount(); i++) {
            asked[user.demand(i).service()] = true;

            workload += user.demand(i).workload();
            uncoveredWorkload += user.covered() ? 0 : user.demand(i).workload();
        }
        if (user.demandCount() > 0) {
            hasHomeDemand[user.home()] = true;
        }
        for (int rank = 0; rank < user.reach(); rank++) {
            hasNeighbour[user.station(rank)] |= user.reach() > 1;
        }
    }

    /** After the last user. */
    void collect(Strategy strategy, Warnings warnings) {
        warnOfUncovered(warnings);
        warnOfFarHomes(warnings);
        warnOfIsolation(warnings);
        warnOfUnplaceableServices(warnings);

        if (strategy == Strategy.COALITION_INCENTIVIZED) {
            warnOfZeroShares(warnings);
        }
    }

    private void warnOfUncovered(Warnings warnings) {
        if (uncovered > 0) {
            String message = String.format(
                    Locale.ROOT,
                    "No station covers %d of %d users, such as '%s'. They have %.1f%% of the workload, and %s. Check the positions and rangeM.",
                    uncovered,
                    scenario.users().size(),
                    scenario.users().get(firstUncovered).id(),
                    workload > 0 ? 100 * uncoveredWorkload / workload : 0,
                    scenario.uncovered() == Uncovered.NEAREST ? "use their nearest station" : "send it to the cloud");
            warnings.add(new Warning("UNCOVERED_USERS", message, "/scenario/users/" + firstUncovered, uncovered));
        }
    }

    private void warnOfFarHomes(Warnings warnings) {
        if (farHomes > 0) {
            User user = scenario.users().get(firstFarHome);
            String message = "User '" + user.id() + "' is out of range of its home '" + user.home()
                    + "', which serves it all the same. Check the positions and rangeM. If the home only stands for its operator, give owner instead.";
            warnings.add(
                    new Warning("HOME_OUT_OF_RANGE", message, "/scenario/users/" + firstFarHome + "/home", farHomes));
        }
    }

    private void warnOfIsolation(Warnings warnings) {
        int[] isolated = IntStream.range(0, stations.size())
                .filter(n -> !hasNeighbour[n])
                .toArray();
        if (stations.size() > 1 && 2 * isolated.length > stations.size()) {
            String message = isolated.length + " of " + stations.size() + " stations, such as '"
                    + stations.get(isolated[0]).id()
                    + "', share no user with another, so they cannot gain by cooperating. "
                    + (scenario.users().stream().allMatch(user -> user.links() != null)
                            ? "Give the users links to more stations."
                            : "Check rangeM, and that x and y are in metres.");
            warnings.add(
                    new Warning("FEW_NEIGHBOURS", message, "/scenario/baseStations/" + isolated[0], isolated.length));
        }
    }

    private void warnOfUnplaceableServices(Warnings warnings) {
        var unplaceable = new UnplaceableServices(scenario, services);
        for (int k = 0; k < services.count(); k++) {
            Service service = scenario.services().get(k);
            if (asked[k] && !service.retired() && unplaceable.contains(k)) {
                warnings.add(
                        "SERVICE_FITS_NOWHERE",
                        "/scenario/services/" + k,
                        () -> "Users ask for '" + service.id()
                                + "', but it fits at no station, so it will run in the cloud. Check that its size and the capacities have the same unit.");
            }
        }
    }

    private void warnOfZeroShares(Warnings warnings) {

        Set<String> seen = new HashSet<>();
        IntStream.range(0, stations.size())
                .filter(n -> hasHomeDemand[n])
                .forEach(n -> seen.add(stations.get(n).ownerOrId()));
        int[] idle = IntStream.range(0, stations.size())
                .filter(n -> seen.add(stations.get(n).ownerOrId()))
                .toArray();
        if (idle.length > 0) {
            warnings.add(Survey.zeroShare(scenario, idle[0], idle.length));
        }
    }
}
