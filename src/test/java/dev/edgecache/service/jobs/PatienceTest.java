package dev.edgecache.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatienceTest {
    private final Patience patience = new Patience(Duration.ofSeconds(30), Duration.ofSeconds(300));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                            |  30 |   0
            respond-async                   |   0 |   0
            wait=0                          |   0 |   0
            Wait = "7"                      |   7 |   7
            respond-async, wait=10          |  10 |  10
            handling=lenient, wait=5; x=1   |   5 |   5
            wait=4, wait=9                  |   4 |   4
            wait=99999999999999999999       | 300 | 300
            wait=-1                         |  30 |   0
            wait=soon                       |  30 |   0
            nowait=5                        |  30 |   0
            """)
    void preferIsReadAsTheRfcSays(String prefer, long commandSeconds, long querySeconds) {
        assertThat(patience.ofCommand(prefer)).hasSeconds(commandSeconds);
        assertThat(patience.ofQuery(prefer)).hasSeconds(querySeconds);
    }
}
