package dev.edgecache.planning;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.BruteForce;
import dev.edgecache.model.FleetUse;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.RandomZones;
import dev.edgecache.model.Shortfall;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.web.Draft;
import dev.edgecache.support.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneRulesTest {
    private static final String SURVIVES = "replicas=[{service: 'maps', min: 1, per: 'USER', survives: 'ZONE'}]";

    /** The rule as the docs define it, loss by loss. */
    private static boolean isMet(Network network, Placement placement, ReplicaRule rule) {
        int k = network.services().indexOf(rule.service());
        List<BaseStation> all = network.scenario().baseStations();
        List<Integer> among = IntStream.range(0, all.size())
                .filter(n -> all.get(n).availableOrTrue()
                        && (rule.baseStations() == null
                                || rule.baseStations().contains(all.get(n).id())))
                .boxed()
                .toList();
        Function<Integer, String> zone =
                n -> requireNonNullElse(all.get(n).zone(), all.get(n).id());
        List<List<Integer>> groups = new ArrayList<>();
        if (rule.per() == null) {
            groups.add(among);
        } else if (rule.per() == ReplicaRule.Per.ZONE) {
            groups.addAll(among.stream().collect(Collectors.groupingBy(zone)).values());
        }
        for (int m = 0; m < network.userCount() && rule.per() == ReplicaRule.Per.USER; m++) {
            Terminal user = network.terminal(m);
            if (user.demandFor(k) != null) {
                groups.add(IntStream.range(0, user.reach())
                        .filter(rank -> network.runs(user, user.demandFor(k), rank))
                        .mapToObj(user::station)
                        .filter(among::contains)
                        .toList());
            }
        }
        Function<Integer, String> part = rule.survives() == ReplicaRule.Loss.ZONE ? zone : String::valueOf;
        Predicate<List<Integer>> hasMin =
                left -> left.stream().filter(n -> placement.has(n, k)).count()
                        >= Math.min(
                                rule.min(),
                                rule.per() == null
                                        ? rule.min()
                                        : left.stream()
                                                .filter(n -> !network.rules(n).isBarred(k))
                                                .count());
        return network.scenario().services().get(k).retired()
                || groups.stream()
                        .allMatch(group -> hasMin.test(group)
                                && (rule.max() == null
                                        || group.stream()
                                                        .filter(n -> placement.has(n, k))
                                                        .count()
                                                <= rule.max())
                                && (rule.survives() == null
                                        || group.stream()
                                                .allMatch(lost -> hasMin.test(group.stream()
                                                        .filter(n ->
                                                                !part.apply(n).equals(part.apply(lost)))
                                                        .toList()))));
    }

    @Test
    void theRowsAreBrokenExactlyWhenTheRuleIs() {
        int[] verdicts = new int[2];
        for (int seed = 0; seed < 300; seed++) {
            var network = new Network(RandomZones.of(seed, 6, 3), Parallel.callerOnly());
            var random = new Random(seed);
            for (int trial = 0; trial < 10; trial++) {
                Placement placement = RandomZones.anyPlacement(network, random);
                List<String> broken = new FleetUse(network, placement)
                        .faults().stream().map(Fault::pointer).toList();
                for (int i = 0; i < 2; i++) {
                    boolean met = isMet(
                            network,
                            placement,
                            network.scenario().replicasOrEmpty().get(i));
                    assertThat(!broken.contains("/scenario/replicas/" + i))
                            .as("seed %d, rule %d", seed, i)
                            .isEqualTo(met);
                    verdicts[met ? 1 : 0]++;
                }
            }
        }
        assertThat(Arrays.stream(verdicts)).allMatch(count -> count > 1000);
    }

    @Test
    void aSmallNetworkGetsTheBestPlanThatMeetsItsRules() {
        int planned = 0;
        for (int seed = 0; seed < 80; seed++) {
            Scenario scenario = RandomZones.of(seed, 4, 2);
            double best = new BruteForce(scenario).bestSaving(Grouping.ALL_TOGETHER);
            if (best > Double.NEGATIVE_INFINITY) {
                Survey.of(PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT), Long.MAX_VALUE);
                assertThat(Plans.of(scenario, Strategy.COOPERATIVE).totals().saving())
                        .as("seed %d", seed)
                        .isCloseTo(best, within(1e-6));
                planned++;
            }
        }
        assertThat(planned).isGreaterThan(15);
    }

    @Test
    void aUserKeepsACopyInASecondZoneAndTheExplanationSaysWhy() {
        PlacedNetwork plan = Drafts.placed(Drafts.coast().edited(SURVIVES));

        assertThat(IntStream.range(0, 3).filter(n -> plan.placement().has(n, 0)))
                .containsExactly(0, 2);
        assertThat(Explainer.explain(plan, 2).services().get(0).reason())
                .isEqualTo("Added so that user 'port' survives the loss of zone 'west' with a copy.");
    }

    @Test
    void aRuleThatCannotBeMetIsNamedWithItsUserAndZone() {
        assertThatThrownBy(() -> Drafts.plan(Drafts.coast().edited(SURVIVES + "; stations/2/capacity/slots=0")))
                .isInstanceOfSatisfying(
                        InvalidRequestException.class,
                        refusal -> assertThat(refusal.faults()).singleElement().satisfies(fault -> {
                            assertThat(fault.pointer()).isEqualTo("/scenario/replicas/0/min");
                            assertThat(fault.message())
                                    .contains(
                                            "user 'port' after the loss of zone 'west'",
                                            "min: 1, per: USER, survives: ZONE");
                        }));
    }

    @Test
    void aMinIsCutWhereTooFewStationsMayCacheTheService() {
        Result plan = Drafts.plan(Drafts.coast().edited(SURVIVES + "; stations/2/forbidden=['maps']"));

        assertThat(plan.replicas().get(0).cut()).containsExactly(new ReplicaCount.Cut("port", null, "west", 0));
        assertThat(plan.warnings()).extracting(Warning::code).contains("REPLICA_MIN_CUT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            min: 5                      | 4
            min: 1, survives: 'STATION' | 1
            min: 3, survives: 'STATION' | 3
            min: 2, per: 'ZONE'         | 2
            """)
    void aShortfallCountsTheCopiesThatAreLacking(String rule, int missing) {
        Draft draft = Drafts.coast()
                .edited("stations/0/cached=['maps']; replicas=[{service: 'maps', bestEffort: true, " + rule + "}]");
        var network = new Network(Drafts.request(draft).scenario(), Parallel.callerOnly());
        var use = new FleetUse(network, Placement.of(network, Map.of()));

        assertThat(use.faults()).isEmpty();
        assertThat(use.shortfall()).extracting(Shortfall::missing).containsExactly(missing);
    }
}
