package dev.edgecache.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/**
 * Holds the product to what each release promised, but for the lines of its {@code breaks.txt}. To record a release, run {@code mvn test
 * -Dtest=ReleasedContractTest -Drelease=VERSION}.
 */
class ReleasedContractTest {
    private static final Path RELEASES = Path.of("src/test/resources/released");
    private static final List<Class<?>> CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dev.edgecache").stream()
                    .<Class<?>>map(type -> type.reflect())
                    .toList();

    @ParameterizedTest
    @ValueSource(strings = {"http", "settings", "chart"})
    void whatWasReleasedIsStillThere(String part) throws IOException {
        String version = System.getProperty("release");
        if (version != null) {
            Path file = Files.createDirectories(RELEASES.resolve(version)).resolve(part + ".txt");
            Files.write(file, promises(part), StandardOpenOption.CREATE_NEW);
        }
        SortedSet<String> current = promises(part);
        try (Stream<Path> folders = Files.list(RELEASES)) {
            assertThat(folders.filter(Files::isDirectory)).isNotEmpty().allSatisfy(release -> {
                List<String> released = Files.readAllLines(release.resolve(part + ".txt"));
                assertThat(released).isNotEmpty();
                assertThat(Promises.broken(released, current))
                        .as("What breaks programs written for %s", release.getFileName())
                        .isSubsetOf(breaks(release).keySet());
            });
        }
    }

    @Test
    void eachDeliberateBreakIsInTheChangelog() throws IOException {
        String changelog = Files.readString(Path.of("CHANGELOG.md"));

        try (Stream<Path> folders = Files.list(RELEASES)) {
            assertThat(folders.filter(Files::isDirectory))
                    .allSatisfy(release -> assertThat(breaks(release).values())
                            .allSatisfy(name -> assertThat(changelog).contains(name)));
        }
    }

    /** From each promise that was broken on purpose to the words by which the changelog names it. */
    private static Map<String, String> breaks(Path release) throws IOException {
        Path file = release.resolve("breaks.txt");
        return (Files.exists(file) ? Files.readAllLines(file) : List.<String>of())
                .stream()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split(" \\| ", 2))
                        .collect(Collectors.toMap(cells -> cells[1], cells -> cells[0]));
    }

    private static SortedSet<String> promises(String part) {
        return switch (part) {
            // OpenApiTest holds this file to the running service.
            case "http" -> SchemaPromises.ofOpenApi(read("api/openapi.yaml"));
            case "chart" -> SchemaPromises.ofChart(read("helm/values.schema.json"), read("helm/values.yaml"));
            default -> SettingPromises.of(CLASSES);
        };
    }

    static JsonNode read(String file) {
        return YAMLMapper.shared().readTree(Path.of(file));
    }
}
