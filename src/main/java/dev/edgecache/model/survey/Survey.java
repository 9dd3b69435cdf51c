package dev.edgecache.model.survey;

import dev.edgecache.model.Network;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.scenario.doubts.ScenarioWarnings;
import java.util.List;

/**
 * What can be told of a valid scenario without solving it: its size, and the refusals and warnings that need reach.
 * It holds one user at a time, so it can run before heap is reserved for the network.
 *
 * @param heapBytes what compiling and solving will need at most, beyond the scenario itself
 * @param unsafe what only a new request is refused for, since stored ones must still be planned
 */
public record Survey(Summary summary, List<Warning> warnings, long heapBytes, List<Fault> unsafe) {
    /** The code of the warning that proportional division gives some owner none of the gain. */
    public static final String ZERO_SHARE = "ZERO_SHARE";

    /**
     * Takes the survey, with the warnings that depend on the strategy.
     *
     * @throws TooLargeException as soon as there are more than {@code maxPairs} (demand, station) pairs
     * @throws InvalidRequestException for a rate or cost that cannot be used, or a rule of the fleet that cannot be met
     */
    public static Survey of(PlanRequest request, long maxPairs) {
        var warnings = new Warnings();
        ScenarioWarnings.collect(request, warnings);
        return new Census(request, maxPairs).take(warnings, FleetRuleCheck::run);
    }

    public static Survey of(Scenario scenario, long maxPairs) {
        var warnings = new Warnings();
        ScenarioWarnings.collect(scenario, warnings);
        return new Census(PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT), maxPairs)
                .take(warnings, rules -> {});
    }

    /** The same for a request whose network is already compiled. */
    public static Survey of(PlanRequest request, Network network) {
        var warnings = new Warnings();
        ScenarioWarnings.collect(request, warnings);
        return new Census(request, Long.MAX_VALUE).take(network::terminal, network::fleetRules, warnings);
    }

    /** What taking the survey needs itself. Only rules of the fleet make it compile the stations. */
    public static long ownHeapBytes(Scenario scenario) {
        boolean compiles = !scenario.replicasOrEmpty().isEmpty() || scenario.maxFetchOutlay() != null;
        long perUser = scenario.replicasOrEmpty().stream()
                .filter(rule -> rule.per() == ReplicaRule.Per.USER)
                .count();
        return (compiles ? 1_500L : 500L) * scenario.baseStations().size()
                + 200 * perUser * scenario.users().size();
    }

    /** For a new request: refuses a default that would give a wrong plan, such as a late task that costs nothing. */
    public Survey refusingUnsafeDefaults() {
        if (!unsafe.isEmpty()) {
            throw new InvalidRequestException(unsafe);
        }
        return this;
    }

    public static Warning zeroShare(Scenario scenario, int station, int owners) {
        String message = "Owner '" + scenario.baseStations().get(station).ownerOrId()
                + "' earns nothing alone, so proportional division gives it none of the gain. COALITION_CORE pays for capacity too.";
        return new Warning(ZERO_SHARE, message, "/scenario/baseStations/" + station, owners);
    }
}
