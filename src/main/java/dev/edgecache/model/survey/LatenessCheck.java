package dev.edgecache.model.survey;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.model.Demand;
import dev.edgecache.model.Latencies;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Warnings;
import java.util.BitSet;

/** Finds limits on latency that a plan would not mind missing, because a value that prices them is left out. */
final class LatenessCheck {
    private final Scenario scenario;
    private final Latencies latencies;
    /** The services with a limit and no price, until a user is found for whom the cloud is late. */
    private final BitSet unpriced = new BitSet();

    private final BitSet late = new BitSet();

    LatenessCheck(Scenario scenario) {
        this.scenario = scenario;
        latencies = new Latencies(scenario);
        for (int k = 0; k < scenario.services().size(); k++) {
            Service service = scenario.services().get(k);
            unpriced.set(k, service.maxLatencyMs() != null && service.lateCost() == null && !service.retired());
        }
    }

    /** A user that states no demand will have some recorded, for any service. */
    void add(Terminal user) {
        for (int i = 0; i < user.demandCount(); i++) {
            ask(user, user.demand(i));
        }
        for (int k = unpriced.nextSetBit(0); k >= 0 && user.demandCount() == 0; k = unpriced.nextSetBit(k + 1)) {
            ask(user, new Demand(k, 1, 0, 0, 0, scenario.services().get(k).inputBits()));
        }
    }

    private void ask(Terminal user, Demand demand) {
        if (unpriced.get(demand.service()) && latencies.isLate(user, demand, Network.CLOUD)) {
            unpriced.clear(demand.service());
            late.set(demand.service());
        }
    }

    /** After the last user. */
    void collect(Faults faults, Warnings warnings) {
        double cloudMs = requireNonNullElse(scenario.cloud().latencyMs(), 0.0);
        unpriced.stream()
                .filter(k -> cloudMs > requireNonNull(scenario.services().get(k).maxLatencyMs()))
                .forEach(late::set);
        late.stream()
                .forEach(
                        k -> faults.add(
                                "/scenario/services/" + k + "/lateCost",
                                "Service " + quote(scenario.services().get(k).id())
                                        + ": its tasks miss its maxLatencyMs when they run in the cloud. What does a late task cost? Give it a lateCost, or 0 if the plan need not avoid that."));
        if (scenario.cloud().latencyMs() == null
                && scenario.services().stream()
                        .anyMatch(service -> service.maxLatencyMs() != null && !service.retired())) {
            String message =
                    "Some services limit their latency, but the cloud has no latencyMs, so it would count as no farther than a user's home. Give the cloud a latencyMs, or 0 if that is meant.";
            if (scenario.lacksCloudLatency()) {
                faults.add("/scenario/cloud/latencyMs", message);
            }
            warnings.add("CLOUD_LATENCY_MISSING", "/scenario/cloud", () -> message);
        }
    }
}
