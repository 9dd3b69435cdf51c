package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import dev.edgecache.support.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks everything about a request that needs no geometry, in time linear in its size. After it passes, ids are
 * unique, no list of ids repeats one, every reference but those in {@code cached} leads somewhere, amounts are finite
 * and not negative, every available station has a feasible set and every user reaches a station.
 */
public final class RequestValidator {
    private static final long LONGEST_TIME_LIMIT_MS = 3_600_000;

    private RequestValidator() {}

    /**
     * With {@code previousPlan}, the {@code maxAdds} of a station without {@code cached} cannot be judged yet: check
     * the request again once the sets are carried over.
     */
    public static void check(PlanRequest request, Faults faults) {
        Subject subject = Subject.at(faults, "");
        subject.printable("name", "name", request.name());
        subject.printable("previousPlan", "previousPlan", request.previousPlan());
        checkOptions(Subject.at(faults, "/options"), request.options());
        checkTolerance(Subject.at(faults, "/options"), request);
        ScenarioCheck.run(request.scenario(), request.previousPlan() != null || subject.doubts("previousPlan"), faults);
        checkSupport(request, faults);
    }

    /** Refuses what the strategy or the method cannot honour. */
    private static void checkSupport(PlanRequest request, Faults faults) {
        Scenario scenario = request.scenario();
        String fleetRule = !scenario.replicasOrEmpty().isEmpty()
                ? "replicas"
                : scenario.maxFetchOutlay() != null ? "maxFetchOutlay" : null;
        if (fleetRule != null && request.strategy() != Strategy.COOPERATIVE && !faults.isInDoubt("/strategy")) {
            faults.add(
                    "/scenario/" + fleetRule,
                    fleetRule + " binds all stations together, but under " + request.strategy()
                            + " they need not work together. Use the strategy COOPERATIVE, or leave out replicas and maxFetchOutlay.");
        }
        String joint = scenario.baseStations().stream().anyMatch(station -> station.maxWorkload() != null)
                ? "maxWorkload"
                : fleetRule;
        Method method = request.options().method();
        if (joint != null && method != Method.AUTO && request.strategy() != Strategy.NON_COLLABORATIVE) {
            faults.add(
                    "/options/method",
                    method + " promises the Gibbs distribution, and cannot keep that promise with " + joint
                            + ", which ties distant stations together. Use the method AUTO.");
        }
    }

    public static void check(Scenario scenario, Faults faults) {
        ScenarioCheck.run(scenario, false, faults);
    }

    public static void check(EvaluationRequest request, Faults faults) {
        ScenarioCheck scenario = ScenarioCheck.run(request.scenario(), false, faults);
        request.placement().forEach((station, services) -> {
            String pointer = "/placement/" + Faults.token(station);
            if (scenario.stations().lacks(station)) {
                scenario.stations().refuseReference(Subject.at(faults, pointer), "", "placement", station);
            }
            Subject subject = new Subject(faults, "/placement", -1, "Station", station);
            scenario.services().checkSet(subject, Faults.token(station), "placement", services);
        });
        if (request.coalitions() != null) {
            checkCoalitions(request.coalitions(), request.scenario(), faults);
        }
    }

    private static void checkOptions(Subject subject, Options options) {
        Long limit = options.timeLimitMs();
        if (limit != null && (limit < 1 || limit > LONGEST_TIME_LIMIT_MS)) {
            subject.refuse(
                    "timeLimitMs",
                    "timeLimitMs is " + limit + ". Give 1 to " + LONGEST_TIME_LIMIT_MS
                            + " (one hour), or leave it out.");
        }
        if (options.sweeps() != null && options.sweeps() < 1) {
            subject.refuse("sweeps", "sweeps is " + options.sweeps() + ". Give 1 or more, or leave it out.");
        }
        Double gap = options.targetGap();
        if (gap != null && !(gap >= 0 && gap <= 1)) {
            subject.refuse("targetGap", "targetGap is " + number(gap) + ". Give a share from 0 to 1: 0.02 is 2%.");
        }
        if (options.temperature() != null) {
            subject.positive("temperature", "temperature", options.temperature());
        }
    }

    private static void checkTolerance(Subject subject, PlanRequest request) {
        Double tolerance = request.options().tolerance();
        if (tolerance == null) {
            return;
        }
        if (!(tolerance >= 0 && tolerance <= 1)) {
            subject.refuse(
                    "tolerance",
                    "tolerance is " + number(tolerance) + ". Give a probability from 0 to 1, such as 0.01.");
        } else if ((request.options().method() == Method.AUTO && !subject.doubts("method"))
                || request.strategy() != Strategy.COOPERATIVE) {
            subject.refuse(
                    "tolerance",
                    "tolerance stops the method CPGS or SEQUENTIAL_GIBBS under COOPERATIVE. Choose those, or use targetGap.");
        }
    }

    private static void checkCoalitions(List<List<String>> coalitions, Scenario scenario, Faults faults) {
        Set<String> owners =
                scenario.baseStations().stream().map(BaseStation::ownerOrId).collect(Collectors.toSet());
        boolean ownersAreKnown = !faults.isInDoubt("/scenario/baseStations");
        Set<String> seen = new HashSet<>();
        for (int c = 0; c < coalitions.size(); c++) {
            List<String> members = coalitions.get(c);
            for (int i = 0; i < members.size() && !faults.isFull(); i++) {
                String owner = members.get(i);
                if (ownersAreKnown && !owners.contains(owner)) {
                    faults.add(
                            "/coalitions/" + c + "/" + i,
                            "coalitions names " + quote(owner) + ", who owns no station."
                                    + Wording.suggestion(owner, owners)
                                    + " Name a station's owner, or its id if it has none.");
                } else if (!seen.add(owner)) {
                    faults.add(
                            "/coalitions/" + c + "/" + i,
                            "coalitions names " + quote(owner) + " twice. An owner belongs to one coalition.");
                }
            }
        }
    }
}
