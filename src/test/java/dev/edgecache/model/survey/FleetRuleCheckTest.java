package dev.edgecache.model.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.FleetUse;
import dev.edgecache.model.RandomZones;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.ServiceVersion;
import dev.edgecache.scenario.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FleetRuleCheckTest {
    @Test
    void noRequestThatHasAPlanIsRefused() {
        int forRoom = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Scenario scenario = crowded(seed);
            var request = PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT);
            var faults = new Faults();
            RequestValidator.check(request, faults);
            try {
                if (faults.isEmpty()) {
                    Survey.of(request, Long.MAX_VALUE);
                }
            } catch (InvalidRequestException refusal) {
                var all = new BruteForce(scenario);
                assertThat(all.placements(station -> true)
                                .anyMatch(placement -> new FleetUse(all.network(), placement)
                                        .faults()
                                        .isEmpty()))
                        .as("seed %d has a plan, but: %s", seed, refusal.getMessage())
                        .isFalse();
                forRoom += refusal.getMessage().contains("other rules need") ? 1 : 0;
            }
        }
        assertThat(forRoom).isGreaterThan(10);
    }

    /** With outdated copies, and rules that name few stations. */
    private static Scenario crowded(int seed) {
        Scenario base = RandomZones.of(seed, 4, 3);
        var random = new Random(seed * 31_337L);
        List<ReplicaRule> rules = new ArrayList<>(base.replicasOrEmpty().subList(0, random.nextInt(2)));
        for (int k = 0; k < 3; k++) {
            List<String> among = random.ints(1 + random.nextInt(3), 0, 4)
                    .distinct()
                    .mapToObj(n -> "b" + n)
                    .toList();
            rules.add(new ReplicaRule(base.services().get(k).id(), 1, null, among, null, null, random.nextInt(8) == 0));
        }
        return base.withFleetRules(rules, random.nextInt(4) == 0 ? 40 * random.nextDouble() : null)
                .withBaseStations(base.baseStations().stream()
                        .map(station -> station.withOutdated(station.cachedOrEmpty().stream()
                                .filter(id -> random.nextInt(3) == 0)
                                .collect(Collectors.toMap(
                                        id -> id, id -> new ServiceVersion(null, List.of("l" + random.nextInt(3)))))))
                        .toList());
    }
}
