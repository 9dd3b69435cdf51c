package dev.edgecache.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.RandomFleets;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.User;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.web.RequestReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SettlementTest {
    private static final Planner PLANNER = new Planner(2);
    private static final double ROUNDING = 1e-6;

    @AfterAll
    static void close() {
        PLANNER.close();
    }

    @ParameterizedTest
    @EnumSource
    void onTheForecastItselfItGivesThePlansOwnShares(Strategy strategy) {
        for (int seed = 0; seed < 25; seed++) {
            Scenario scenario = RandomFleets.withSubscribers(seed, 4, 4);
            Result plan = Plans.of(scenario, strategy);
            Result settled = settle(scenario, strategy, plan);

            assertThat(settled.payments()).as("seed %d", seed).isEqualTo(plan.payments());
            assertThat(settled.transfers()).isEqualTo(plan.transfers());
            assertThat(settled.warnings()).extracting(Warning::code).doesNotContain("SETTLED_AT_A_LOSS");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"COALITION_CORE", "COALITION_INCENTIVIZED"})
    void withinGivenCoalitionsNoFalseForecastPays(Strategy strategy) {
        int losses = 0;
        for (int seed = 0; seed < 60; seed++) {
            Scenario truth = RandomFleets.withSubscribers(seed, 4, 4);
            Result honest = Plans.of(truth, strategy);
            var random = new Random(seed);
            String liar = truth.users().get(0).owner();
            Result misled = Plans.of(scaled(truth, liar, () -> Math.pow(10, random.nextInt(5) - 2)), strategy);
            if (KeptPlan.of(misled).coalitions().equals(KeptPlan.of(honest).coalitions())) {
                double gain = of(settle(truth, strategy, misled), liar).finalUtility()
                        - of(honest, liar).finalUtility();
                assertThat(gain).as("seed %d", seed).isLessThan(ROUNDING);
                losses += gain < -ROUNDING ? 1 : 0;
            }
        }
        assertThat(losses).isGreaterThan(5);
    }

    @ParameterizedTest
    @EnumSource(names = {"COALITION_CORE", "COALITION_INCENTIVIZED"})
    void anyoneCanRepeatTheSplitFromTheAnswer(Strategy strategy) {
        for (int seed = 0; seed < 25; seed++) {
            Scenario forecast = RandomFleets.withSubscribers(seed, 4, 4);
            var random = new Random(seed);
            Scenario actual = scaled(forecast, forecast.users().get(0).owner(), () -> 3 * random.nextDouble());
            Result settled = settle(actual, strategy, Plans.of(forecast, strategy));
            boolean lost = false;
            for (Coalition coalition : settled.coalitions()) {
                List<Payment> members = coalition.members().stream()
                        .map(owner -> of(settled, owner))
                        .toList();
                double gain = coalition.value()
                        - members.stream()
                                .mapToDouble(Payment::standaloneUtility)
                                .sum();
                double[] weights = members.stream()
                        .mapToDouble(one -> strategy == Strategy.COALITION_CORE
                                ? one.boundShare() - one.standaloneUtility()
                                : Math.abs(one.standaloneUtility()))
                        .toArray();
                double sum = IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i])
                        .sum();
                for (int i = 0; i < weights.length; i++) {
                    double share = sum > 0 ? weights[i] / sum : 1.0 / weights.length;
                    assertThat(members.get(i).finalUtility())
                            .as("seed %d", seed)
                            .isCloseTo(members.get(i).standaloneUtility() + gain * share, within(ROUNDING));
                }
                lost |= gain < -ROUNDING;
            }
            assertThat(settled.warnings().stream()
                            .anyMatch(warning -> warning.code().equals("SETTLED_AT_A_LOSS")))
                    .isEqualTo(lost);
        }
    }

    @ParameterizedTest
    @EnumSource
    void transfersClearEveryInvoiceWithinItsCoalition(Strategy strategy) {
        for (int seed = 0; seed < 25; seed++) {
            Result plan = Plans.of(RandomFleets.withSubscribers(seed, 6, 3), strategy);
            Map<String, Double> received = new HashMap<>();
            for (Transfer transfer : plan.transfers()) {
                assertThat(transfer.amount()).isPositive();
                assertThat(of(plan, transfer.from()).coalition())
                        .isEqualTo(of(plan, transfer.to()).coalition());
                received.merge(transfer.from(), -transfer.amount(), Double::sum);
                received.merge(transfer.to(), transfer.amount(), Double::sum);
            }
            assertThat(plan.transfers()).hasSizeLessThan(plan.payments().size());
            plan.payments()
                    .forEach(payment -> assertThat(received.getOrDefault(payment.owner(), 0.0))
                            .isCloseTo(payment.netTransfer(), within(ROUNDING)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void ownersAloneIsEachOperatorsBestByItself(Strategy strategy) throws IOException {
        // Red alone earns 152 and blue 112, less the little that sending costs.
        assertThat(Plans.of(example("plan-2-operators"), strategy).ownersAlone().utility())
                .isCloseTo(264, within(0.02));
        assertThat(Plans.of(example("plan-1-two-stations"), strategy).ownersAlone())
                .isNull();
    }

    @Test
    void aSettlementKeepsThePlacementAndSaysWhatTheForecastCost() throws IOException {
        Scenario forecast = example("plan-1-two-stations");
        Result plan = Plans.of(forecast, Strategy.COOPERATIVE);
        Scenario actual = forecast.withUsers(forecast.users().stream()
                .map(user -> user.withDemand(Map.of("maps", 10.0)))
                .toList());
        Result settled = settle(actual, Strategy.COOPERATIVE, plan);

        assertThat(KeptPlan.of(settled)).isEqualTo(KeptPlan.of(plan));
        assertThat(settled.quality().optimal()).isFalse();
        assertThat(settled.quality().costLowerBound())
                .isCloseTo(Plans.of(actual, Strategy.COOPERATIVE).totals().cost(), within(1e-3));
    }

    private static Scenario example(String name) throws IOException {
        try (InputStream body = Files.newInputStream(Path.of("api/examples", name + ".json"))) {
            return RequestReader.withDefaultLimits().readPlanRequest(body).scenario();
        }
    }

    private static Scenario scaled(Scenario scenario, String owner, DoubleSupplier factor) {
        return scenario.withUsers(scenario.users().stream()
                .map(user -> owner.equals(user.owner()) ? scaled(user, factor) : user)
                .toList());
    }

    private static User scaled(User user, DoubleSupplier factor) {
        Map<String, Double> demand = new HashMap<>(user.demand());
        demand.replaceAll((service, tasks) -> tasks * factor.getAsDouble());
        return user.withDemand(demand);
    }

    private static Result settle(Scenario actual, Strategy strategy, Result plan) {
        return PLANNER.settle(
                PlanRequest.of(actual, strategy, Options.DEFAULT), KeptPlan.of(plan), Supervision.unattended());
    }

    private static Payment of(Result result, String owner) {
        return result.payments().stream()
                .filter(payment -> payment.owner().equals(owner))
                .findFirst()
                .orElseThrow();
    }
}
