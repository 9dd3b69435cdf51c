package dev.edgecache.service.web.server;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static dev.edgecache.service.plans.PlanClient.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.edgecache.service.plans.Replica;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.HeapBudget;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SlowClientsTest {
    private static final int THREADS = 4;

    @TempDir
    Path folder;

    private final List<Socket> clients = new ArrayList<>();

    @AfterEach
    void hangUp() throws IOException {
        for (Socket client : clients) {
            client.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/plans", "/v1/nothing"})
    void probesAreAnsweredWhileMoreBodiesStallThanThereAreThreads(String path) throws IOException {
        try (var service = new Replica(
                folder,
                "server.tomcat.threads.max=" + THREADS,
                "server.tomcat.threads.min-spare=1",
                "server.tomcat.connection-timeout=1h",
                "planner.uploads.pause=1h",
                "planner.uploads.deadline=1h")) {
            for (int i = 0; i < THREADS + 3; i++) {
                begin(service, path);
            }

            assertThat(service.plans.probe("liveness")).isEqualTo(200);
            service.plans.solve(Draft.village());
            hangUp();
        }
    }

    @Test
    void aBodyThatStallsOrTricklesGets408AndGivesBackItsHeap() throws IOException {
        try (var service = new Replica(folder, "planner.uploads.pause=500ms", "server.tomcat.connection-timeout=1h")) {
            Socket stalled = begin(service, PLANS);
            // What it has sent earns it no more than the pause.
            stalled.getOutputStream().write("{\"id\": \"u\"},".repeat(200_000).getBytes(UTF_8));
            assertThat(new String(stalled.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 408")
                    .contains("planner.uploads");

            Socket trickling = begin(service, PLANS);
            await().forever()
                    .pollInterval(Duration.ofMillis(50))
                    .ignoreExceptions()
                    .until(() -> {
                        if (trickling.getInputStream().available() == 0) {
                            trickling.getOutputStream().write(' ');
                            return false;
                        }
                        return true;
                    });
            assertThat(new String(trickling.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 408");
            eventually(() ->
                    assertThat(service.bean(HeapBudget.class).reservedBytes()).isZero());
        }
    }

    private Socket begin(Replica service, String path) throws IOException {
        var client = new Socket(InetAddress.getLoopbackAddress(), service.api.port());
        clients.add(client);
        client.getOutputStream()
                .write(("POST " + path
                                + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000000\r\n\r\n{\"scenario\": {\"users\": [")
                        .getBytes(UTF_8));
        return client;
    }
}
