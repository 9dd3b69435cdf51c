package dev.edgecache.model.survey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Plans;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.User;
import dev.edgecache.service.samples.CitySample;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the reservation against the heap that a plan really keeps alive, measured in a JVM of its own. */
class HeapEstimateTest {

    @Test
    void noStrategyKeepsMoreAliveThanItReserves() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:MarkSweepDeadRatio=0",
                        "-cp",
                        System.getProperty("java.class.path"),
                        HeapEstimateTest.class.getName())
                .redirectErrorStream(true)
                .start();
        List<String> lines = process.inputReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("share "))
                .toList();

        assertThat(lines)
                .hasSize(cases().size())
                .allSatisfy(line -> assertThat(Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                        .as(line)
                        .isBetween(0.15, 1.0));
    }

    private static List<PlanRequest> cases() {
        Scenario city = CitySample.of(250).generate(1, Association.BEST_CHANNEL);
        Scenario limited = city.withBaseStations(city.baseStations().stream()
                .map(station -> station.withMaxWorkload(900.0))
                .toList());
        // Every owner neighbours every home.
        Scenario stadium = city.withUsers(city.users().stream()
                        .limit(150)
                        .map(user -> User.at(
                                user.id(),
                                Position.metres(Math.floorMod(user.id().hashCode(), 90), 0),
                                Map.of("s1", 5.0)))
                        .toList())
                .withBaseStations(IntStream.range(0, 900)
                        .mapToObj(n -> BaseStation.of(
                                "b" + n, 1 + (n % 7) / 2.0, Map.of("slots", 1.0), Position.metres(n / 10.0, 0)))
                        .toList());
        return List.of(
                PlanRequest.of(city, Strategy.COOPERATIVE, Plans.sweeps(30, Method.AUTO)),
                PlanRequest.of(city, Strategy.COALITION_CORE, Plans.sweeps(30, Method.AUTO)),
                PlanRequest.of(city, Strategy.COALITION_INCENTIVIZED, Plans.sweeps(1, Method.AUTO)),
                PlanRequest.of(limited, Strategy.COALITION_CORE, Plans.sweeps(4, Method.AUTO)),
                PlanRequest.of(stadium, Strategy.COALITION_PLAIN, Plans.sweeps(1, Method.AUTO)));
    }

    /** Prints for each case the share of its reservation that it used at most. */
    public static void main(String[] args) {
        try (var planner = new Planner(1)) {
            for (PlanRequest request : cases()) {
                long reserved = Survey.of(request, Long.MAX_VALUE).heapBytes();
                long before = liveBytes();
                var asked = new AtomicLong();
                var peak = new AtomicLong();
                // The planner asks whether to stop all the time. It is measured at ever longer intervals, and then told
                // to.
                BooleanSupplier stop = () -> {
                    long question = asked.incrementAndGet();
                    if (Long.bitCount(question) == 1 && question >= 64) {
                        peak.accumulateAndGet(liveBytes() - before, Math::max);
                    }
                    return question > 1 << 14;
                };
                planner.plan(request, new Supervision(System.nanoTime(), Duration.ofHours(1), stop, progress -> {}));
                System.out.println("share " + request.strategy() + " " + (double) peak.get() / reserved);
            }
        }
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
