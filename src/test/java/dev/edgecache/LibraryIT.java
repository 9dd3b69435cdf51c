package dev.edgecache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryIT {

    @Test
    void theProgramInTheDocsRunsWithoutSpring(@TempDir Path folder) throws IOException, InterruptedException {
        Matcher shown =
                Pattern.compile("(?s)```java\\R(.*?)```").matcher(Files.readString(Path.of("docs/architecture.md")));
        assertThat(shown.find()).isTrue();
        Path program = Files.writeString(folder.resolve("Example.java"), shown.group(1));

        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        "target/edge-cache-planner-library.jar" + File.pathSeparator + "target/lib/*",
                        program.toString())
                .redirectErrorStream(true)
                .start();

        // Seven tasks cost 2 at the station instead of 8 in the cloud.
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo("[tiles] saves 42.0");
        assertThat(process.waitFor()).isZero();
    }
}
