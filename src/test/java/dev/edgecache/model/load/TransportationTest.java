package dev.edgecache.model.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransportationTest {
    private static final int STATIONS = 8;
    private static final int SERVICES = 3;
    private static final int FALLBACK = STATIONS * SERVICES;

    /**
     * A station saves every demand the same for a unit of workload, so that nearly all paths tie but for rounding. In half
     * of the problems the workloads span many orders of magnitude.
     */
    private static LoadLimits tied(Random random) {
        double span = random.nextBoolean() ? 1 : 1e12;
        double[] density = random.doubles(STATIONS)
                .map(x -> 0.01 * Math.ceil(3 * x))
                .sorted()
                .toArray();
        double[] workload = random.doubles(30)
                .map(x -> 0.05 * (1 + random.nextInt(40)) * (x < 0.2 ? span : 1))
                .toArray();
        int[] first = new int[workload.length + 1];
        IntStream.Builder candidates = IntStream.builder();
        DoubleStream.Builder savings = DoubleStream.builder();
        for (int d = 0; d < workload.length; d++) {
            first[d + 1] = first[d] + 1;
            for (int n = STATIONS - 1; n >= 0; n--) {
                if (random.nextInt(3) > 0) {
                    candidates.add(n * SERVICES + d % SERVICES);
                    savings.add(density[n] * workload[d]);
                    first[d + 1]++;
                }
            }
            candidates.add(FALLBACK);
            savings.add(0);
        }
        var options = new DemandOptions(
                FALLBACK + 1,
                first,
                candidates.build().toArray(),
                savings.build().toArray());
        return new LoadLimits(
                options,
                random.doubles(STATIONS).map(x -> 0.7 * Math.floor(8 * x)).toArray(),
                workload,
                c -> c == FALLBACK ? -1 : c / SERVICES);
    }

    /** A path that read all the demands of its stations would take minutes here. */
    @Test
    void fewStationsWithVeryManyDemandsAreRoutedToTheOptimum() {
        var random = new Random(1);
        double[] workload = random.doubles(100_000, 1, 2).toArray();
        int each = 3;
        int[] candidates = new int[each * workload.length];
        double[] savings = new double[candidates.length];
        for (int d = 0; d < workload.length; d++) {
            for (int rank = 0; rank < each - 1; rank++) {
                candidates[each * d + rank] = (d + rank) % STATIONS;
                savings[each * d + rank] = workload[d] * (2 - rank + random.nextDouble());
            }
            candidates[each * d + each - 1] = STATIONS;
        }
        var options = new DemandOptions(
                STATIONS + 1,
                IntStream.rangeClosed(0, workload.length).map(d -> each * d).toArray(),
                candidates,
                savings);
        double[] limit = random.doubles(STATIONS, 5_000, 20_000).toArray();
        var limits = new LoadLimits(options, limit, workload, c -> c == STATIONS ? -1 : c);
        boolean[] open = new boolean[STATIONS + 1];
        Arrays.fill(open, true);

        var routed = new Transportation(limits, open, new double[0]);

        double[] load = new double[STATIONS + 1];
        double saving = 0;
        double dual = IntStream.range(0, STATIONS)
                .mapToDouble(n -> routed.price(n) * limit[n])
                .sum();
        for (int d = 0; d < workload.length; d++) {
            double best = 0;
            for (int option = options.start(d); option < options.fallback(d); option++) {
                load[limits.sink(option)] += routed.share(option) * workload[d];
                saving += routed.share(option) * options.saving(option);
                best = Math.max(best, routed.surplus(option, d));
            }
            dual += best;
        }
        assertThat(IntStream.range(0, STATIONS)).allMatch(n -> load[n] <= limit[n] * (1 + 1e-9));
        assertThat(saving).isCloseTo(dual, within(1e-9 * dual));
    }

    @Test
    void trialsAmongTiesEndAndAgreeWithARoutingFromScratch() {
        for (int seed = 0; seed < 500; seed++) {
            var random = new Random(seed);
            LoadLimits limits = tied(random);
            boolean[] open = new boolean[FALLBACK + 1];
            open[FALLBACK] = true;
            var kept = new Transportation(limits, open, new double[0]);
            double tolerance = 1e-9
                    + 1e-13
                            * IntStream.range(0, limits.options().count())
                                    .mapToDouble(limits.options()::saving)
                                    .sum();
            for (int trial = 0; trial < 200; trial++) {
                int candidate = random.nextInt(FALLBACK);
                kept.toggle(candidate);
                if (kept.settle(kept.value() - random.nextDouble()) && random.nextInt(4) > 0) {
                    kept.commit();
                    open[candidate] = !open[candidate];
                } else {
                    kept.rollBack();
                }
            }
            var fresh = new Transportation(limits, open, new double[0]);
            double[] guessed =
                    new Random(seed).doubles(limits.unlimited(), 0, 10).toArray();
            assertThat(new Transportation(limits, open, guessed).value())
                    .as("seed %d", seed)
                    .isCloseTo(fresh.value(), within(1e-9 * (1 + fresh.value())));
            assertThat(kept.value()).as("seed %d", seed).isCloseTo(fresh.value(), within(tolerance));
            for (int n = 0; n < STATIONS; n++) {
                int station = n;
                assertThat(IntStream.range(0, limits.options().count())
                                .filter(option -> limits.sink(option) == station)
                                .mapToDouble(option -> fresh.share(option) * limits.workload(limits.demand(option)))
                                .sum())
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(limits.limit(n) * (1 + 1e-9));
            }
        }
    }
}
