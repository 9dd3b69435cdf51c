package dev.edgecache.solver.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.model.Network;
import dev.edgecache.scenario.Association;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.solver.problem.Subproblems;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistrictsTest {
    /** Counted in users, since that is what a district's sweep reads. A round lasts as long as its largest district. */
    @Test
    void theCityDividesAmongSixteenThreads() {
        var network = new Network(CitySample.of(1_000).generate(1, Association.BEST_CHANNEL), Parallel.callerOnly());
        int[][] districts = new Districts(new Subproblems(network, Parallel.callerOnly()), 16).draw(1);
        var work = Arrays.stream(districts)
                .mapToInt(district -> Arrays.stream(district)
                        .map(network.usersInReach()::size)
                        .sum())
                .summaryStatistics();
        assertThat(work.getCount()).isEqualTo(16);
        assertThat(work.getSum()).isGreaterThan(9L * work.getMax());
    }

    @Test
    void districtsShareNoUserAndEveryStationGetsItsTurn() {
        var network = new Network(CitySample.of(700).generate(1, Association.BEST_CHANNEL), Parallel.callerOnly());
        var districts = new Districts(new Subproblems(network, Parallel.callerOnly()), 2);
        assertThat(districts.count()).isGreaterThan(1);
        var everFree = new BitSet();
        for (int round = 0; round < 12; round++) {
            Map<Integer, Integer> districtOf = new HashMap<>();
            int[][] drawn = districts.draw(round);
            for (int i = 0; i < drawn.length; i++) {
                for (int station : drawn[i]) {
                    districtOf.put(station, i);
                    everFree.set(station);
                }
            }
            long mostDistrictsOfOneUser = IntStream.range(0, network.userCount())
                    .mapToObj(network::terminal)
                    .mapToLong(user -> IntStream.range(0, user.reach())
                            .mapToObj(rank -> districtOf.get(user.station(rank)))
                            .filter(Objects::nonNull)
                            .distinct()
                            .count())
                    .max()
                    .orElseThrow();
            assertThat(mostDistrictsOfOneUser).isEqualTo(1);
        }
        assertThat(everFree.cardinality()).isEqualTo(700);
    }
}
