package dev.edgecache.planning;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Holding;
import dev.edgecache.model.Network;
import dev.edgecache.model.StationRules;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.Violation;
import dev.edgecache.model.routing.Routing;
import dev.edgecache.model.routing.Toggles;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Footprint;
import dev.edgecache.scenario.Service;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prices every single add and drop at one station, and tells who runs the tasks in its reach. */
public final class Explainer {
    private static final int CLOUD = -1;

    private final PlacedNetwork plan;
    private final Network network;
    private final int station;
    private final BaseStation baseStation;
    private final Toggles toggles;
    private final Holding holding;
    private final Footprint footprint;
    private final Map<Integer, Tasks> byService = new TreeMap<>();

    private Explainer(PlacedNetwork plan, int station) {
        this.plan = plan;
        this.network = plan.network();
        this.station = station;
        baseStation = network.scenario().baseStations().get(station);
        toggles = plan.toggles();
        holding = new Holding(network, plan.placement(), station);
        footprint = network.rules(station).footprint(plan.placement().services(station));
    }

    public static Explanation explain(PlacedNetwork plan, int station) {
        return explain(plan, station, null);
    }

    /** {@code only} is the id of the one service to explain, or null for all that matter at the station. */
    public static Explanation explain(PlacedNetwork plan, int station, @Nullable String only) {
        synchronized (plan) {
            return new Explainer(plan, station).explain(only);
        }
    }

    private Explanation explain(@Nullable String only) {
        int[] cached = plan.placement().services(station);
        StationRules rules = network.rules(station);
        IntStream asked = IntStream.of(only == null ? -1 : network.services().indexOf(only))
                .filter(k -> k >= 0);
        Stream.of(Arrays.stream(cached), Arrays.stream(rules.today()), asked)
                .flatMapToInt(some -> some)
                .forEach(service -> byService.put(service, new Tasks()));
        Arrays.stream(network.usersInReach().toArray(station)).forEach(this::count);
        Predicate<String> wanted = id -> only == null || only.equals(id);
        return new Explanation(
                baseStation.id(),
                Stream.concat(
                                byService.entrySet().stream()
                                        .filter(service ->
                                                wanted.test(network.services().id(service.getKey())))
                                        .map(service -> entry(service.getKey(), service.getValue())),
                                baseStation.cachedOrEmpty().stream()
                                        .filter(id -> network.services().indexOf(id) < 0)
                                        .filter(wanted)
                                        .map(Explainer::removed))
                        .toList(),
                byResource(resource -> Math.max(
                        0,
                        Arrays.stream(cached)
                                        .mapToDouble(k -> rules.used(new int[] {k}, resource))
                                        .sum()
                                - footprint.used(resource))));
    }

    private static Explanation.Entry removed(String id) {
        return new Explanation.Entry(
                id,
                false,
                0,
                List.of(),
                0,
                List.of(),
                null,
                null,
                Explanation.Change.EVICT,
                "Evicted because it is no longer among the services.",
                null);
    }

    private void count(int m) {
        Terminal user = network.terminal(m);
        Routing routing = plan.routing();
        int here = IntStream.range(0, user.reach())
                .filter(rank -> user.station(rank) == station)
                .findFirst()
                .orElseThrow();
        boolean mayServe = network.runs(user, here)
                && plan.grouping().groupOf(station) == plan.grouping().groupOf(user.home());
        for (int part = routing.start(m, 0); part < routing.start(m, user.demandCount()); part++) {
            Demand demand = routing.demand(m, part).times(routing.share(part));
            int rank = routing.rank(part);
            Tasks tasks = byService.computeIfAbsent(demand.service(), service -> new Tasks());
            tasks.byServer.merge(rank == Network.CLOUD ? CLOUD : user.station(rank), demand.tasks(), Double::sum);
            if (mayServe && network.isLate(user, demand, here)) {
                tasks.tooFar += demand.tasks();
            } else if (mayServe
                    && network.saving(user, demand, here) > network.saving(user, demand, rank)
                    && (network.leastCost() || rank == Network.CLOUD)) {
                tasks.cheaperHere += demand.tasks();
            }
        }
    }

    private Explanation.Entry entry(int k, Tasks tasks) {
        List<Explanation.Server> servers = tasks.byServer.entrySet().stream()
                .map(server -> new Explanation.Server(
                        server.getKey() == CLOUD ? null : network.stations().id(server.getKey()), server.getValue()))
                .sorted(Comparator.comparingDouble(Explanation.Server::tasks).reversed())
                .toList();
        double[] costChange = {0};
        toggles.effects(station, k, Double.POSITIVE_INFINITY, (bearer, change) -> costChange[0] += change);
        Service service = network.scenario().services().get(k);
        boolean cached = plan.placement().has(station, k);
        List<Explanation.Limit> limits = limits(service, tasks);
        List<Violation> blockedBy = Stream.concat(
                        holding.violationsAfterToggle(k).stream(), toggles.fleetViolations(station, k).stream())
                .toList();
        var reasons = new Reasons(plan, station, k, costChange[0], blockedBy);
        return new Explanation.Entry(
                service.id(),
                cached,
                costChange[0],
                blockedBy,
                servers.stream().mapToDouble(Explanation.Server::tasks).sum(),
                servers,
                byResource(resource -> footprint.shared(resource, service, cached ? -1 : 1)),
                limits.isEmpty() ? null : limits,
                reasons.change(),
                reasons.inWords(),
                reasons.paybackPeriods());
    }

    private String headroom() {
        Double share = baseStation.headroom();
        return share == null || share == 0 ? "" : ", less " + Wording.rounded(100 * share) + "% of headroom";
    }

    private List<Explanation.Limit> limits(Service service, Tasks tasks) {
        List<Explanation.Limit> limits = new ArrayList<>();
        Double maxWorkload = baseStation.maxWorkload();
        if (maxWorkload != null && plan.routing().isFull(station) && tasks.cheaperHere > 0) {
            limits.add(new Explanation.Limit(
                    "maxWorkload",
                    tasks.cheaperHere,
                    "Station " + quote(baseStation.id()) + " is full at its maxWorkload of "
                            + Wording.number(maxWorkload) + headroom() + ", so " + Wording.rounded(tasks.cheaperHere)
                            + " tasks run elsewhere that would cost less here."));
        }
        Double maxLatencyMs = service.maxLatencyMs();
        if (maxLatencyMs != null && tasks.tooFar > 0) {
            limits.add(new Explanation.Limit(
                    "maxLatencyMs",
                    tasks.tooFar,
                    "Station " + quote(baseStation.id()) + " would take longer than the maxLatencyMs of "
                            + Wording.number(maxLatencyMs) + " for " + Wording.rounded(tasks.tooFar)
                            + " tasks, so it may not run them."));
        }
        return limits;
    }

    /** Null where there are no layers. */
    private @Nullable Map<String, Double> byResource(ToDoubleFunction<String> amount) {
        if (network.layers().count() == 0) {
            return null;
        }
        Map<String, Double> amounts = new LinkedHashMap<>();
        network.rules(station).resources().forEach(resource -> amounts.put(resource, amount.applyAsDouble(resource)));
        return amounts;
    }

    /** Those for one service, of all users in the station's reach. */
    private static final class Tasks {
        final Map<Integer, Double> byServer = new TreeMap<>();
        double tooFar;
        double cheaperHere;
    }
}
