package dev.edgecache.service.jobs;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Gives each station that does not say what it caches the set that the previous plan left it with. */
@Component
final class CarryOver {
    /** The little of a result that is needed here. */
    record Sets(List<Station> baseStations) {
        record Station(String id, List<String> cached) {}
    }

    private final JobStore plans;

    CarryOver(JobStore plans) {
        this.plans = plans;
    }

    /** Returns the request with {@code cached} at every station, if it names a previous plan. */
    PlanRequest apply(Caller caller, PlanRequest request, Warnings warnings) {
        String previousPlan = request.previousPlan();
        if (previousPlan == null) {
            return request;
        }
        Map<String, List<String>> previous = setsOf(caller, previousPlan);
        List<BaseStation> stations = new ArrayList<>();
        for (BaseStation station : request.scenario().baseStations()) {
            if (station.cached() == null && !previous.containsKey(station.id())) {
                warnings.add(
                        "NEW_STATION",
                        "/scenario/baseStations/" + stations.size(),
                        () -> "Station " + quote(station.id()) + " is not in the previous plan, so it starts empty."
                                + " If it was renamed or caches something, give its cached.");
            }
            stations.add(
                    station.cached() == null
                            ? station.withCached(previous.getOrDefault(station.id(), List.of()))
                            : station);
        }
        PlanRequest carried = new PlanRequest(
                request.scenario().withBaseStations(stations),
                request.strategy(),
                request.options(),
                request.name(),
                previousPlan);
        // Of all the rules, only this one depends on what is cached.
        if (stations.stream().anyMatch(station -> station.maxAdds() != null)) {
            Faults faults = new Faults();
            RequestValidator.check(carried, faults);
            faults.throwIfAny();
        }
        return carried;
    }

    private Map<String, List<String>> setsOf(Caller caller, String id) {
        JobRow plan = plans.find(caller, id).orElseThrow(() -> unknown(id));
        if (plan.status() != JobStatus.SUCCEEDED) {
            String remedy = plan.status().hasEnded() ? "Name one that succeeded." : "Wait for it to succeed.";
            throw refusal(id, "which is " + plan.status() + " and has no sets to carry over. " + remedy);
        }
        StoredJson result = plans.result(plan).orElseThrow(() -> unknown(id));
        RequestHeap.reserve(result.parsedHeapBytes() / 2);
        return result.parse(Sets.class).baseStations().stream()
                .collect(Collectors.toMap(Sets.Station::id, Sets.Station::cached));
    }

    private static InvalidRequestException unknown(String id) {
        return refusal(
                id,
                "which is not one of your plans; it may have expired or been deleted. Leave it out, and give each"
                        + " station its cached.");
    }

    private static InvalidRequestException refusal(String id, String reason) {
        return new InvalidRequestException(
                List.of(new Fault("/previousPlan", "previousPlan is " + quote(id) + ", " + reason)));
    }
}
