package dev.edgecache.service.web.auth;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.RunningService;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoAuthenticationTest extends RunningService {
    @ParameterizedTest
    @CsvSource({
        "/v1/plans, localhost:8080, , 200",
        "/v1/plans, [::1]:8080, , 200",
        "/v1/plans, localhost:8080, http://localhost:8080, 200",
        "/v1/plans, localhost:8080, http://localhost:3000, 403",
        "/v1/plans, localhost:8080, https://other.example, 403",
        "/v1/plans, localhost:8080, null, 403",
        "/v1/plans, other.example:8080, http://other.example:8080, 403",
        "/v1/plans, localhost.other.example, , 403",
        "/actuator/health/readiness, planner.cluster.example, , 200"
    })
    void aPageOfAnotherSiteIsTurnedAway(String path, String host, String origin, int status) throws IOException {
        // Java's HTTP client does not let its caller set Host.
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
            String head =
                    "GET " + path + " HTTP/1.1\r\nHost: " + host + (origin == null ? "" : "\r\nOrigin: " + origin);
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(US_ASCII));

            assertThat(new String(socket.getInputStream().readAllBytes(), US_ASCII))
                    .startsWith("HTTP/1.1 " + status);
        }
    }
}
