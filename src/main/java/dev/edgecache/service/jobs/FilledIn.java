package dev.edgecache.service.jobs;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;

/** Writes out the defaults that a request leaves open, so that a stored job means the same to every later version. */
final class FilledIn {

    private FilledIn() {}

    /** Leaves the horizon and the fetch costs open, since a stored network's plan reads a meaning into their absence. */
    static PlanRequest ofAnyJob(PlanRequest request) {
        return with(request, request.scenario(), request.scenario().associationOrDefault());
    }

    static PlanRequest ofPosted(PlanRequest request) {
        return ofPosted(request, request.scenario().associationOrDefault());
    }

    static PlanRequest ofPosted(PlanRequest request, Association association) {
        Scenario open = request.scenario();
        Scenario priced = open.withHorizon(open.horizonOrOne())
                .withServices(open.services().stream()
                        .map(service -> service.withFetchCost(service.fetchCostOrZero()))
                        .toList());
        return with(request, priced, association);
    }

    private static PlanRequest with(PlanRequest request, Scenario open, Association association) {
        var filled = new Scenario(
                open.services(),
                open.baseStations().stream()
                        .map(station -> station.withAvailable(station.availableOrTrue()))
                        .toList(),
                open.users(),
                open.cloud(),
                open.radio(),
                association,
                open.uncovered(),
                open.horizonPeriods(),
                open.layers(),
                open.replicas(),
                open.maxFetchOutlay(),
                open.xyInMetres());
        return new PlanRequest(filled, request.strategy(), request.options(), request.name(), request.previousPlan());
    }
}
