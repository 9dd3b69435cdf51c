package dev.edgecache.benchmark.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Markdown table, padded so that it reads in a terminal too. */
public final class Table {
    /** Longer cells are prose, and padding the others to match would not help. */
    private static final int WIDEST = 32;

    private final List<List<String>> rows = new ArrayList<>();

    public Table(String... headers) {
        row(headers);
        rows.add(Collections.nCopies(headers.length, "---"));
    }

    public void row(String... cells) {
        rows.add(Arrays.stream(cells).map(cell -> cell.replace("|", "\\|")).toList());
    }

    @Override
    public String toString() {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> String.format("%-" + width(column) + "s", row.get(column)))
                        .collect(Collectors.joining(" | ", "| ", " |")))
                .collect(Collectors.joining("\n"));
    }

    private int width(int column) {
        return Math.min(
                WIDEST,
                rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow());
    }
}
