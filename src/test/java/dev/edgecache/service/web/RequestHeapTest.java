package dev.edgecache.service.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.scenario.TooLargeException;
import jakarta.servlet.ServletException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** One request may hold 7 MiB. */
class RequestHeapTest {

    private static final long MIB = 1 << 20;
    private static final Limits LIMITS = Limits.with(Map.of("heap", "8MB"));

    private final HeapBudget budget = new HeapBudget(LIMITS);

    @Test
    void stepsShareTheirRoomAndAllIsReleasedAtTheEnd() throws IOException, ServletException {
        inRequest(() -> {
            RequestHeap.reserve(2 * MIB);
            for (int step = 0; step < 3; step++) {
                assertThat(RequestHeap.briefly(() -> {
                            RequestHeap.reserve(5 * MIB);
                            return budget.reservedBytes();
                        }))
                        .isEqualTo(7 * MIB);
            }
            assertThat(RequestHeap.reserved()).isEqualTo(2 * MIB);
            assertThatThrownBy(() -> RequestHeap.reserve(5 * MIB + 1)).isInstanceOf(TooLargeException.class);
        });

        assertThat(budget.reservedBytes()).isZero();
    }

    @Test
    void aRefusalInTheMiddleOfABodySpeaksOfAllOfIt() throws IOException, ServletException {
        var body = new BoundedStream(new ByteArrayInputStream(new byte[10]), LIMITS);
        assertThat(body.readNBytes(2)).hasSize(2);

        inRequest(() -> {
            RequestHeap.follow(body);
            assertThatThrownBy(() -> RequestHeap.reserve(8 * MIB)).hasMessageContaining("at least 40 MiB");
        });
    }

    @Test
    void otherThreadsAreNotCounted() {
        RequestHeap.reserve(100 * MIB);

        assertThat(RequestHeap.reserved()).isZero();
    }

    private void inRequest(Runnable route) throws IOException, ServletException {
        new RequestHeap(budget)
                .doFilter(new MockHttpServletRequest(), new MockHttpServletResponse(), (in, out) -> route.run());
    }
}
