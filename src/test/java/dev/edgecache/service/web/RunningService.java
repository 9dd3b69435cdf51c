package dev.edgecache.service.web;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/** One service with an empty database, shared by all tests that extend this. It has the default settings, but room for all their networks. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "planner.data-dir=target/test-data/${random.uuid}",
            "planner.networks.per-caller=10000"
        })
public abstract class RunningService {
    protected ApiClient api;

    @BeforeEach
    void connect(@LocalServerPort int port) {
        api = new ApiClient(port);
    }
}
