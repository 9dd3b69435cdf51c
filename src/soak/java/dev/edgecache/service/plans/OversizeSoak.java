package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Bodies that would take a small heap down if they were believed. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class OversizeSoak {
    private static final int INFLATED_BYTES = 300 << 20;

    @AutoClose
    private static JarProcess service;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        service = new JarProcess(folder, "-Xmx512m", "-XX:+ExitOnOutOfMemoryError").start();
    }

    @Test
    void blanksInGzip() throws IOException {
        refuse("300 MiB of blanks in gzip", inflating("{", " "), "planner.limits.body-size");
    }

    @Test
    void usersInGzip() throws IOException {
        String user = "{\"id\": \"u\", \"home\": \"hill\", \"demand\": {\"tiles\": 1}},";
        refuse("300 MiB of users in gzip", inflating("{\"scenario\": {\"users\": [", user), "planner.limits.");
    }

    @Test
    void deepNesting() {
        refuse(
                "nesting 100,000 deep",
                ("{\"scenario\": " + "[".repeat(100_000)).getBytes(UTF_8),
                "planner.limits.depth");
    }

    @Test
    void ninetyMillionPairs() {
        // 3,000 stations on one spot, and 3,000 users there who each ask for 10 services.
        String demand = list(10, "s%d: 1").replace('[', '{').replace(']', '}');
        Draft crowd = Draft.village()
                .with("/scenario/services", list(10, "{id: 's%d'}"))
                .with(
                        "/scenario/baseStations",
                        list(3000, "{id: %d, position: {x: 0, y: 0}, unitCost: 1, capacity: {slots: 1}}"))
                .with("/scenario/users", list(3000, "{id: %d, position: {x: 0, y: 0}, demand: " + demand + "}"));
        refuse("90 million pairs in " + (crowd.bytes().length >> 10) + " KiB", crowd.bytes(), "planner.limits.pairs");
    }

    private static void refuse(String what, byte[] body, String setting) {
        long started = System.nanoTime();
        Answer answer = service.api.post(PLANS, body);
        Duration took = Duration.ofNanos(System.nanoTime() - started);

        System.out.printf("Soak with %s: %d after %d ms%n", what, answer.status(), took.toMillis());
        assertThat(answer.status()).as("%s", answer).isEqualTo(413);
        assertThat(answer.messages()).contains(setting);
        assertThat(took).isLessThan(Duration.ofSeconds(15));
        service.plans.solve(Requests.paper(1));
    }

    private static byte[] inflating(String head, String repeated) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] block = repeated.repeat(1 << 14).getBytes(UTF_8);
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(head.getBytes(UTF_8));
            for (int written = 0; written < INFLATED_BYTES; written += block.length) {
                out.write(block);
            }
        }
        return packed.toByteArray();
    }

    private static String list(int count, String format) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining(",", "[", "]"));
    }
}
