package dev.edgecache.benchmark.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints results, and with {@code --docs} writes them between the markers of a page in {@code docs}. */
public final class Output {
    @Option(
            names = "--docs",
            description = "Rewrite the tables and charts in docs. Otherwise charts go to target/benchmark.")
    private boolean docs;

    @Option(
            names = "--run",
            description = "The name of this run in the table of docs/performance.md. By default the command's.")
    private @Nullable String run;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    /** Saves the chart, and gives the Markdown that shows it. */
    public String chart(String name, Chart chart) throws IOException {
        return save(name, chart, docs);
    }

    /** Saves a chart that no page shows. */
    public void sketch(String name, Chart chart) throws IOException {
        save(name, chart, false);
    }

    /** Prints the findings, and with {@code --docs} puts them in the one table of the page on performance. */
    public void publish(Findings findings, String conditions) throws IOException {
        String page = docs ? Files.readString(Path.of("docs", "performance.md")) : "";
        String earlier = page.replaceFirst("(?s).*<!-- figures -->(.*)<!-- /figures -->.*", "$1");
        String name = run == null ? Objects.requireNonNull(command).name() : run;
        section("performance.md", "figures", findings.replacing(earlier, name, (method() + " " + conditions).strip()));
    }

    private static String save(String name, Chart chart, boolean docs) throws IOException {
        String file = "charts/" + name.replaceAll("[^A-Za-z0-9]+", "-") + ".svg";
        Path path = Path.of(docs ? "docs" : "target/benchmark", file);
        Files.createDirectories(path.resolveSibling(""));
        Files.writeString(path, chart.svg());
        return "![" + chart.title() + "](" + (docs ? file : path) + ")";
    }

    /** Replaces what stands between {@code <!-- name -->} and {@code <!-- /name -->}. */
    public void section(String page, String name, List<?> paragraphs) throws IOException {
        String text = paragraphs.stream().map(Object::toString).collect(Collectors.joining("\n\n", "\n\n", "\n\n"));
        System.out.print(text);
        if (!docs) {
            return;
        }
        Path path = Path.of("docs", page);
        String old = Files.readString(path);
        String opening = "<!-- " + name + " -->";
        int from = old.indexOf(opening);
        int to = old.indexOf("<!-- /" + name + " -->");
        if (from < 0 || to < from) {
            throw new IllegalArgumentException(
                    path + " lacks the markers of the section " + opening + ". Restore them.");
        }
        Files.writeString(path, old.substring(0, from + opening.length()) + text + old.substring(to));
    }

    /** The command that is running, and the machine. */
    public String method() throws IOException {
        List<String> arguments = Objects.requireNonNull(command)
                .root()
                .commandLine()
                .getParseResult()
                .originalArgs();
        return String.format(
                "Measured by `mvn -q -Pbenchmark -Dbenchmark='%s'` on %d cores (%s), %s, Java %s.",
                String.join(" ", arguments),
                Runtime.getRuntime().availableProcessors(),
                processor(),
                System.getProperty("os.name"),
                System.getProperty("java.version"));
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
