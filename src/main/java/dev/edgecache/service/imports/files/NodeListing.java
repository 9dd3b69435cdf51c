package dev.edgecache.service.imports.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What {@code kubectl get nodes} prints. A cell may be blank or hold spaces, so it is found by where its header starts.
 * The labels of {@code --show-labels} give one more column, the zone, and {@code STATUS} another, available.
 */
final class NodeListing implements Table {
    private static final Pattern HEADER = Pattern.compile("(?m)^\uFEFF?NAME {2,}[A-Z][^,;\t\r\n]*+$");
    private static final Pattern NAME = Pattern.compile("\\S+(?: \\S+)*+");

    private final Text text;
    private final Line header;
    private final List<Integer> starts;
    private final int labels;
    private final int status;

    /** A pasted listing may start with the command. */
    static boolean starts(String head) {
        return head.lines().limit(3).anyMatch(line -> HEADER.matcher(line).matches());
    }

    NodeListing(Text text, String head) {
        this.text = text;
        List<String> above =
                head.lines().takeWhile(line -> !HEADER.matcher(line).matches()).toList();
        String line = Cell.bare(head.lines().skip(above.size()).findFirst().orElse(""));
        List<MatchResult> found = NAME.matcher(line).results().toList();
        List<String> names =
                new ArrayList<>(found.stream().map(MatchResult::group).toList());
        starts = found.stream().map(MatchResult::start).toList();
        labels = names.contains("ZONE") ? -1 : names.indexOf("LABELS");
        if (labels >= 0) {
            names.add(KubernetesNode.ZONE);
        }
        status = names.indexOf("STATUS");
        if (status >= 0) {
            names.add("available");
        }
        header = new Line(above.size() + 1, names.stream().map(Cell::of).toList());
    }

    @Override
    public void read(long from, Predicate<Line> action) {
        long number = Math.max(from, header.number() + 1);
        Iterator<String> lines = text.reader().lines().skip(number - 1).iterator();
        for (boolean more = true; more && lines.hasNext(); number++) {
            more = action.test(new Line(number, cells(lines.next())));
        }
    }

    private List<Cell> cells(String line) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < starts.size(); column++) {
            int start = Math.min(starts.get(column), line.length());
            int end = Math.min(column + 1 < starts.size() ? starts.get(column + 1) : line.length(), line.length());
            if (end < line.length() && line.charAt(end - 1) != ' ') {
                // The line was edited, and its cells no longer stand under their headers.
                cells = new ArrayList<>(Arrays.stream(line.strip().split(" {2,}"))
                        .map(NodeListing::cell)
                        .toList());
                if (cells.size() != starts.size()) {
                    return cells;
                }
                break;
            }
            cells.add(KubernetesNode.quantity(header.cell(column).text(), cell(line.substring(start, end))));
        }
        if (labels >= 0) {
            cells.add(Arrays.stream(cells.get(labels).text().split(","))
                    .filter(label -> label.startsWith(KubernetesNode.ZONE + "="))
                    .map(label -> Cell.of(label.substring(KubernetesNode.ZONE.length() + 1)))
                    .findFirst()
                    .orElse(Cell.BLANK));
        }
        if (status >= 0) {
            cells.add(
                    cells.get(status).text().matches(".*(NotReady|Unknown|SchedulingDisabled).*")
                            ? Cell.of("false")
                            : Cell.BLANK);
        }
        return cells;
    }

    private static Cell cell(String text) {
        return text.strip().equals("<none>") ? Cell.BLANK : Cell.of(text);
    }

    @Override
    public Format format() {
        return Format.NODES;
    }

    @Override
    public List<Line> head() {
        return List.of(header);
    }
}
