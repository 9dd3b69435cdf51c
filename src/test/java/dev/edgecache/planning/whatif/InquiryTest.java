package dev.edgecache.planning.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.RandomZones;
import dev.edgecache.planning.Billing;
import dev.edgecache.planning.Drafts;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Plans;
import dev.edgecache.planning.Result;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Cloud;
import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.ReplicaRule;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Service;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.User;
import dev.edgecache.support.Parallel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InquiryTest {
    private static WhatIfResult answer(Scenario scenario, WhatIfRequest asked, Supervision supervision) {
        var request = PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT);
        Result plan = Plans.of(scenario, Strategy.COOPERATIVE);
        PlanRequest kept = Inquiry.kept(request, plan, asked);
        try (var planner = new Planner(1)) {
            return Inquiry.of(asked, kept, plan).answer(kept, planner, supervision);
        }
    }

    @Test
    void everyCaseCostsWhatAnEvaluationFromScratchDoes() {
        for (int seed = 0; seed < 150; seed++) {
            Scenario base = RandomZones.of(seed, 8, 3).withFleetRules(null, null);
            var network = new Network(base, Parallel.callerOnly());
            Placement placement = RandomZones.anyPlacement(network, new Random(seed));
            boolean limited = seed % 3 > 0;
            Scenario scenario = base.withBaseStations(IntStream.range(0, 8)
                    .mapToObj(n -> base.baseStations()
                            .get(n)
                            .withCached(network.services().ids(placement.services(n))))
                    .map(station -> limited ? station : station.withMaxWorkload(null))
                    .toList());
            List<Case> cases = new ArrayList<>(
                    new WhatIfRequest(null, WhatIfRequest.Each.STATION, null, null, null, null).casesFor(scenario));
            cases.addAll(new WhatIfRequest(null, WhatIfRequest.Each.ZONE, null, 1.5, null, null).casesFor(scenario));
            cases.add(new Case(List.of("b0", "b3"), null, 2.0, Map.of("maxWorkload", 4.0), List.of("b1", "b2")));

            WhatIfResult result = new Inquiry(cases, false, null)
                    .answer(
                            PlanRequest.of(scenario, Strategy.COOPERATIVE, Options.DEFAULT),
                            null,
                            Supervision.unattended());

            assertThat(result.cases())
                    .hasSameSizeAs(cases)
                    .isSortedAccordingTo(Comparator.comparingDouble(
                            priced -> -priced.totals().cost()));
            for (WhatIfResult.Priced priced : result.cases()) {
                var request =
                        new EvaluationRequest(priced.change().applyTo(scenario), Map.of(), null, Strategy.COOPERATIVE);
                assertThat(priced.totals())
                        .as("seed %d, %s", seed, priced.change())
                        .usingRecursiveComparison()
                        // Under limits, routings of one cost can differ in all else.
                        .comparingOnlyFields(
                                limited ? new String[] {"cost", "saving", "utility", "holdCost"} : new String[0])
                        .withEqualsForType(
                                (a, b) -> (a == null || b == null) ? Objects.equals(a, b) : Math.abs(a - b) < 1e-7,
                                Double.class)
                        .isEqualTo(Billing.evaluate(request).totals());
            }
        }
    }

    @Test
    void aNewPlanMakesUpForALossWhereThatPays() {
        Scenario scenario = Drafts.request(Drafts.coast()).scenario();

        WhatIfResult result = answer(
                scenario,
                new WhatIfRequest(null, WhatIfRequest.Each.ZONE, null, null, true, null),
                Supervision.unattended());

        // At pier 10 tasks cost 10, and the copy 1. The cloud costs 100, and cape 30 + 18 + 1.
        assertThat(result.base().cost()).isEqualTo(11);
        assertThat(result.cases())
                .extracting(priced -> priced.change().downZones() + " "
                        + priced.totals().cost() + " " + priced.replanned().cost())
                .containsExactly("[west] 100.0 49.0", "[east] 11.0 11.0");
    }

    @Test
    void aCaseMayUseTheHeadroom() {
        Scenario scenario = Scenario.of(
                List.of(Service.of("maps", Map.of())),
                List.of(BaseStation.of("hill", 1, Map.of("slots", 1.0), Position.metres(0, 0))
                        .withMaxWorkload(20.0)
                        .withHeadroom(0.5)),
                List.of(User.at("farm", Position.metres(9, 0), Map.of("maps", 10.0))),
                new Cloud(5, null));

        WhatIfResult result = answer(
                scenario,
                new WhatIfRequest(List.of(new Case(null, null, 2.5, null, null)), null, null, null, null, null),
                Supervision.unattended());

        assertThat(result.cases().get(0).totals().cost()).isCloseTo(20 * 1 + 5 * 5, within(1e-9));
    }

    @Test
    void moreCapacityIsPlannedForUnasked() {
        Scenario scenario = Drafts.request(
                        Drafts.coast()
                                .edited(
                                        "stations/0/capacity/slots=0; stations/1/capacity/slots=0; stations/2/capacity/slots=0"))
                .scenario();

        WhatIfResult result = answer(
                scenario,
                new WhatIfRequest(null, WhatIfRequest.Each.STATION, Map.of("slots", 1.0), null, null, null),
                Supervision.unattended());

        assertThat(result.cases())
                .extracting(priced ->
                        priced.change().at() + " " + priced.replanned().cost())
                .containsExactly("[cape] 49.0", "[dune] 39.0", "[pier] 29.0");
        assertThat(result.cases().get(2).changes()).singleElement().satisfies(change -> {
            assertThat(change.id()).isEqualTo("pier");
            assertThat(change.add()).hasSize(1);
        });
    }

    @Test
    void aPurchaseIsNeverDearerThanANewPlanWithoutItAndAnIdleOneGainsNothing() {
        var hasty = new Options(7, null, 1, null, Method.SEQUENTIAL_GIBBS, 1000.0, false, null);
        for (int seed = 0; seed < 10; seed++) {
            Scenario scenario = RandomZones.of(seed, 8, 3).withFleetRules(null, null);
            scenario = scenario.withBaseStations(scenario.baseStations().stream()
                    .map(station -> station.withMaxWorkload(null).withCapacity(Map.of("slots", 1.0)))
                    .toList());
            for (double more : new double[] {0, 1}) {
                var asked =
                        new WhatIfRequest(null, WhatIfRequest.Each.STATION, Map.of("slots", more), null, null, hasty);
                PlanRequest kept = PlanRequest.of(scenario, Strategy.COOPERATIVE, hasty);
                try (var planner = new Planner(1)) {
                    WhatIfResult result = new Inquiry(asked.casesFor(scenario), true, null)
                            .answer(kept, planner, Supervision.unattended());

                    double without = result.replannedBase().cost();
                    assertThat(result.cases())
                            .allSatisfy(priced ->
                                    assertThat(priced.replanned().cost()).isBetween(more == 0 ? without : 0, without));
                }
            }
        }
    }

    @Test
    void inALargeNetworkOnlyTheNeighbourhoodOfAChangeIsPlannedAnew() {
        // A road of stations with one slot. Each user reaches two, and wants 'maps' most; only one in two need hold it.
        List<BaseStation> stations = IntStream.range(0, 240)
                .mapToObj(n -> BaseStation.of(
                                "b" + n, 1, Map.of("slots", n == 100 ? 0.0 : 1.0), Position.metres(200 * n, 0))
                        .withMaxWorkload(100.0)
                        .withCached(n % 2 == 0 && n != 100 ? List.of("maps") : List.of()))
                .toList();
        List<User> users = IntStream.range(0, 239)
                .mapToObj(m -> User.at("u" + m, Position.metres(200 * m + 100, 0), Map.of("maps", 10.0)))
                .toList();
        Scenario road = Scenario.of(
                        List.of(Service.of("maps", Map.of()).withFetchCost(5.0)), stations, users, new Cloud(2, null))
                .withFleetRules(List.of(new ReplicaRule("maps", 100, 200, null, null, null, true)), null);
        var inquiry = new Inquiry(
                List.of(
                        new Case(null, null, null, Map.of("slots", 1.0), List.of("b100")),
                        new Case(List.of("b20"), null, null, null, null)),
                true,
                null);

        try (var planner = new Planner(1)) {
            WhatIfResult result = inquiry.answer(
                    PlanRequest.of(road, Strategy.COOPERATIVE, Options.DEFAULT), planner, Supervision.unattended());

            // Two users lack b100, which costs 20. The loss of b20 costs 20 more, or two fetches. One fetch fills b100.
            assertThat(result.base().cost()).isEqualTo(2390 + 20);
            assertThat(result.cases())
                    .extracting(priced -> priced.replanned().cost())
                    .containsExactly(2390.0 + 20 + 10, 2390.0 + 5);
            assertThat(result.cases())
                    .extracting(WhatIfResult.Priced::neighbourhood)
                    .containsExactly(25, null);
        }
    }

    @Test
    void aPurchaseIsCreditedOnlyWithWhatItAddsToANewPlanAndKeepsToTheBudget() {
        // Each station has a user of its own, who saves 10 by a copy of 'maps', and n + 2 by one of 'news'. A fetch
        // costs 1.
        List<BaseStation> stations = IntStream.range(0, 200)
                .mapToObj(n -> BaseStation.of("b" + n, 1, Map.of("slots", 1.0), Position.metres(1000 * n, 0)))
                .toList();
        List<User> users = IntStream.range(0, 3)
                .mapToObj(
                        n -> User.at("u" + n, Position.metres(1000 * n + 9, 0), Map.of("maps", 10.0, "news", n + 2.0)))
                .toList();
        List<Service> services = Stream.of("maps", "news")
                .map(id -> Service.of(id, Map.of()).withFetchCost(1.0))
                .toList();
        List<Case> cases = IntStream.range(0, 3)
                .mapToObj(n -> new Case(null, null, null, Map.of("slots", 1.0), List.of("b" + n)))
                .toList();
        Map<Double, List<Double>> gainsByBudget = Map.of(4.0, List.of(1.0, 2.0, 3.0), 3.0, List.of(0.0, 0.0, 0.0));

        gainsByBudget.forEach((budget, gains) -> {
            Scenario empty =
                    Scenario.of(services, stations, users, new Cloud(2, null)).withFleetRules(null, budget);
            try (var planner = new Planner(1)) {
                WhatIfResult result = new Inquiry(cases, true, null)
                        .answer(
                                PlanRequest.of(empty, Strategy.COOPERATIVE, Options.DEFAULT),
                                planner,
                                Supervision.unattended());

                double without = result.replannedBase().cost();
                assertThat(without).isEqualTo(result.base().cost() - 3 * (10 - 1));
                assertThat(result.cases())
                        .extracting(priced -> without - priced.replanned().cost())
                        .isEqualTo(gains);
            }
        });
    }

    @Test
    void aStopKeepsTheCasesThatAreDone() {
        var reports = new AtomicInteger();
        var supervision = new Supervision(
                System.nanoTime(),
                Duration.ofHours(1),
                () -> reports.get() >= 2,
                progress -> reports.incrementAndGet());

        WhatIfResult result = answer(
                Drafts.request(Drafts.coast()).scenario(),
                new WhatIfRequest(null, WhatIfRequest.Each.STATION, null, null, true, null),
                supervision);

        assertThat(result.stoppedBy()).isEqualTo(StoppedBy.STOPPED);
        assertThat(result.casesAsked()).isEqualTo(3);
        assertThat(result.cases()).hasSize(2).allMatch(priced -> priced.replanned() == null);
    }
}
