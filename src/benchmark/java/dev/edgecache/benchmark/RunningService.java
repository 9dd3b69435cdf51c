package dev.edgecache.benchmark;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.edgecache.EdgeCachePlanner;
import dev.edgecache.benchmark.trial.Referee;
import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.planning.Result;
import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.PlanRequest;
import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/** The service in a JVM of its own, on loopback, with an empty embedded store. */
final class RunningService implements AutoCloseable {
    private static final Path LOG = Path.of("target", "benchmark-service.log");
    private static final int POLL_MS = 100;
    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    /** Zones change a plan only through the rules that use them, and a release may not know them. */
    private static final JsonMapper WITHOUT_ZONES =
            JSON.rebuild().addMixIn(BaseStation.class, NoZone.class).build();

    @JsonIgnoreProperties("zone")
    private interface NoZone {}

    record Plan(@Nullable Result result) {}

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path data = Files.createTempDirectory("planner-benchmark");
    private final URI address;
    private final Process process;
    private final long started;

    /** @param jar null for the classes that the benchmark runs on */
    RunningService(@Nullable Path jar, String heap, int threads) throws IOException {
        int port = freePort();
        address = URI.create("http://127.0.0.1:" + port);
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx" + heap));
        command.addAll(
                jar == null
                        ? List.of("-classpath", classpathWithoutTests(), EdgeCachePlanner.class.getName())
                        : List.of("-jar", jar.toString()));
        command.addAll(List.of(
                "--server.address=127.0.0.1",
                "--server.port=" + port,
                "--planner.threads=" + threads,
                "--planner.data-dir=" + data));
        started = System.nanoTime();
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(LOG.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static String classpathWithoutTests() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.endsWith("-classes"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Gives the milliseconds since the process was started. */
    double awaitReadiness() throws IOException, InterruptedException {
        while (!isReady()) {
            if (process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException("The service did not start. See " + LOG);
            }
        }
        return Trial.millisSince(started);
    }

    private boolean isReady() throws IOException, InterruptedException {
        var probe = HttpRequest.newBuilder(address.resolve("/actuator/health/readiness"))
                .build();
        try {
            return http.send(probe, HttpResponse.BodyHandlers.discarding()).statusCode() == 200;
        } catch (ConnectException notYetListening) {
            return false;
        }
    }

    /** The most memory that the process has held, in bytes. It is 0 where the system does not say. */
    long peakBytes() throws IOException {
        Path status = Path.of("/proc", Long.toString(process.pid()), "status");
        List<String> lines = Files.isReadable(status) ? Files.readAllLines(status) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }

    static byte[] body(PlanRequest request) {
        boolean usesZones = request.scenario().replicasOrEmpty().stream()
                .anyMatch(rule -> rule.per() != null || rule.survives() != null);
        return (usesZones ? JSON : WITHOUT_ZONES).writeValueAsBytes(request);
    }

    /** A checked plan, timed from upload to answer. */
    Trial plan(PlanRequest request) throws IOException, InterruptedException {
        byte[] body = body(request);
        long sent = System.nanoTime();
        String answer = post(body);
        double millis = Trial.millisSince(sent);
        Result result = JSON.readValue(answer, Plan.class).result();
        if (result == null) {
            throw new IllegalStateException("The plan failed: " + answer);
        }
        Referee.check(request, result);
        return new Trial(result, millis);
    }

    private String post(byte[] request) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                HttpRequest.newBuilder(address.resolve("/v1/plans"))
                        .header("Content-Type", "application/json")
                        .header("Prefer", "wait=300")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(request))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() != 201) {
            throw new IllegalStateException("The service answers " + answer.statusCode() + ": " + answer.body());
        }
        return answer.body();
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        FileSystemUtils.deleteRecursively(data);
    }
}
