package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.RunningService;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.web.server.LocalServerPort;

class ConsoleFilesTest extends RunningService {

    private static final Pattern REFERENCE =
            Pattern.compile("(?m)(?:src=|<link .*href=|^(?:import |}).*from |\\bimport\\()\"([^\"]+)\"");

    private final HttpClient http = HttpClient.newHttpClient();

    @LocalServerPort
    private int port;

    @ParameterizedTest
    @ValueSource(strings = {"/", "/index.html"})
    void thePageMayLoadNothingFromElsewhere(String path) throws Exception {
        String policy = get(root().resolve(path))
                .headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow();

        assertThat(policy).startsWith("default-src 'none';");
        assertThat(policy.split("; "))
                .allSatisfy(directive -> assertThat(directive).matches("[a-z-]+ '(self|none)'"));
    }

    @Test
    void everyFileThatThePageLoadsIsServed() throws Exception {
        Set<URI> seen = new HashSet<>();
        Deque<URI> open = new ArrayDeque<>(List.of(root()));
        while (!open.isEmpty()) {
            URI file = open.pop();
            assertThat(file.getAuthority()).isEqualTo(root().getAuthority());
            HttpResponse<String> answer = get(file);
            assertThat(answer.statusCode()).as(file.getPath()).isEqualTo(200);
            if (!file.getPath().startsWith("/webjars/")) {
                REFERENCE
                        .matcher(answer.body())
                        .results()
                        .map(reference -> file.resolve(reference.group(1)))
                        .filter(seen::add)
                        .forEach(open::add);
            }
        }

        assertThat(seen)
                .extracting(URI::getPath)
                .contains("/webjars/leaflet/dist/leaflet-src.esm.js", "/webjars/echarts/dist/echarts.esm.min.js");
    }

    private URI root() {
        return URI.create("http://127.0.0.1:" + port + "/");
    }

    private HttpResponse<String> get(URI file) throws Exception {
        return http.send(HttpRequest.newBuilder(file).build(), HttpResponse.BodyHandlers.ofString());
    }
}
