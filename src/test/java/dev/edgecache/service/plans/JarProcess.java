package dev.edgecache.service.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.edgecache.service.web.ApiClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged jar as a process on loopback. It keeps its port, folder and log from one start to the next. */
public final class JarProcess implements AutoCloseable {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final Path JAR = Path.of("target", "edge-cache-planner.jar").toAbsolutePath();

    public final ApiClient api = new ApiClient(freePort());
    public final PlanClient plans = new PlanClient(api);
    private final ProcessBuilder command;
    private final Path log;
    private volatile Process process;

    /** Options that begin with two dashes go to the service, and the others to the JVM. */
    public JarProcess(Path folder, String... options) throws IOException {
        Files.createDirectories(folder);
        // A killed process leaves its native libraries in the temporary folder.
        List<String> words = new ArrayList<>(List.of(JAVA.toString(), "-Djava.io.tmpdir=" + folder));
        Stream.of(options).filter(option -> !option.startsWith("--")).forEach(words::add);
        words.addAll(List.of("-jar", JAR.toString(), "--server.port=" + api.port(), "--planner.warm-up=0"));
        Stream.of(options).filter(option -> option.startsWith("--")).forEach(words::add);
        log = folder.resolve("service.log");
        command = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    }

    /** Returns once it is ready. */
    public JarProcess start() {
        try {
            process = command.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        await().atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(200))
                .failFast(() -> assertThat(process.isAlive()).as(this::log).isTrue())
                .ignoreException(UncheckedIOException.class)
                .until(() -> plans.probe("readiness") == 200);
        return this;
    }

    /** As {@code kill -9}. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Sends SIGTERM and waits for the end. */
    public void terminate() {
        process.destroy();
        process.onExit().orTimeout(2, TimeUnit.MINUTES).join();
    }

    public long pid() {
        return process.pid();
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
