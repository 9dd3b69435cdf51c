package dev.edgecache.benchmark.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run's rows for the table in {@code docs/performance.md}. Its last column names the run, whose method stands below. */
public final class Findings {
    private final List<List<String>> rows = new ArrayList<>();

    public void add(String network, String measure, String ours, String against) {
        rows.add(List.of(network, measure, ours, against));
    }

    /** The table and the methods of {@code earlier}, with those of this run in place of any under the same name. */
    List<Object> replacing(String earlier, String run, String method) {
        var table = new Table("Network", "Measure", "Edge Cache Planner", "Against", "Run");
        List<String[]> kept = new ArrayList<>(earlier.lines()
                .filter(line -> line.startsWith("| "))
                .skip(2)
                .map(line -> line.substring(2).split(" *\\| *", 0))
                .toList());
        int place = IntStream.range(0, kept.size())
                .filter(i -> kept.get(i)[4].equals(run))
                .findFirst()
                .orElse(kept.size());
        kept.removeIf(cells -> cells[4].equals(run));
        kept.addAll(
                place,
                rows.stream()
                        .map(row -> Stream.concat(row.stream(), Stream.of(run)).toArray(String[]::new))
                        .toList());
        kept.forEach(table::row);

        String opening = "- " + run + ": ";
        Stream<String> others = earlier.lines().filter(line -> line.startsWith("- ") && !line.startsWith(opening));
        return List.of(
                table,
                Stream.concat(others, Stream.of(opening + method)).sorted().collect(Collectors.joining("\n")));
    }
}
