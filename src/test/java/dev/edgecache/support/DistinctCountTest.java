package dev.edgecache.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistinctCountTest {
    @ParameterizedTest
    @CsvSource({"0, 1", "500, 1", "500, 1000", "100000, 1", "100000, 4096", "1000000, 10000"})
    void itCountsKeysAtAnySpacingOnce(int keys, long spacing) {
        var count = new DistinctCount(keys * spacing);
        var random = new Random(1);
        for (long key = 0; key < keys; key++) {
            count.add(key * spacing);
            count.add(random.nextLong(key + 1) * spacing);
        }
        assertThat(count.estimate(2L * keys)).isCloseTo(keys, withinPercentage(5));
    }
}
