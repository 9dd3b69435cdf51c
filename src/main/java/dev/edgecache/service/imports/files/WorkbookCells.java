package dev.edgecache.service.imports.files;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** Gives the rows of a sheet, from the top down, the values that Excel shows in them. */
final class WorkbookCells {

    /** Excel shows 15 digits, and stores 0.1 + 0.2 with 17. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"年月日년월일]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)[dyh年月년월]|mm");
    /** The built-in formats of dates. Those from 27 to 36 and from 50 on are East Asian, and have no code in a file. */
    private static final Pattern DATE_ID = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

    private record Merged(CellRangeAddress range, Cell value) {}

    private final Queue<CellRangeAddress> below =
            new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    /** By their first column, the merged cells that reach down to the current row. */
    private final Map<Integer, Merged> open = new HashMap<>();

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private final boolean across;
    private final boolean uncomputed;
    private long number;

    /** @param across whether a merged cell fills the columns beside it, as well as the rows below it */
    WorkbookCells(List<CellRangeAddress> merged, boolean across, boolean uncomputed) {
        below.addAll(merged);
        this.across = across;
        this.uncomputed = uncomputed;
    }

    Line of(Row row) {
        number = Math.max(number + 1, row.getRowNum());
        List<Cell> cells = new ArrayList<>();
        row.forEach(cell -> cells.add(cell == null ? Cell.BLANK : value(cell)));
        Line line = new Line(number, cells);
        while (!below.isEmpty() && below.element().getFirstRow() < number) {
            CellRangeAddress range = below.remove();
            Cell first = range.getFirstRow() + 1 == number ? line.cell(range.getFirstColumn()) : Cell.BLANK;
            open.put(range.getFirstColumn(), new Merged(range, new Cell(first.text(), first.isNumber(), true)));
        }
        open.values().removeIf(merged -> merged.range.getLastRow() + 1 < number || merged.value.isBlank());
        boolean empty = line.filled() == 0;
        open.forEach((first, merged) -> {
            int last = (across && !empty) ? Math.min(merged.range.getLastColumn(), Table.MOST_COLUMNS) : first;
            for (int column = first; column <= last; column++) {
                while (cells.size() <= column) {
                    cells.add(Cell.BLANK);
                }
                if (cells.get(column).isBlank()) {
                    cells.set(column, merged.value);
                }
            }
        });
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
            cells.remove(cells.size() - 1);
        }
        return line;
    }

    private Cell value(org.dhatim.fastexcel.reader.Cell cell) {
        String formula = cell.getFormula();
        String saved = requireNonNullElse(cell.getRawValue(), "");
        // A program that cannot compute a formula saves nothing for it, or 0. Neither is its value.
        if (formula != null && (saved.isEmpty() ? !formula.contains("\"\"") : uncomputed && saved.equals("0"))) {
            return Cell.of("=" + formula);
        } else if (cell.getValue() instanceof BigDecimal value) {
            return number(cell, value);
        }
        return Cell.of(cell.getType() == CellType.ERROR ? saved.isEmpty() ? "#ERROR" : saved : cell.getText());
    }

    private Cell number(org.dhatim.fastexcel.reader.Cell cell, BigDecimal value) {
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        String id = String.valueOf(cell.getDataFormatId());
        if (Math.abs(value.scale()) > 100) {
            return Cell.number(value.toString());
        } else if (dateFormats.computeIfAbsent(
                id,
                absent -> DATE_ID.matcher(id).matches()
                        || DATE.matcher(LITERALS.matcher(format).replaceAll("")).find())) {
            // Excel turns a typed 1.5 into the first of May, whose serial number must not pass for an amount.
            // An hour added to a time again and again ends a little before the full hour.
            LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
            boolean isDay = time.toLocalTime().toSecondOfDay() == 0;
            return Cell.of(
                    (value.doubleValue() < 1 ? time.toLocalTime() : isDay ? time.toLocalDate() : time).toString());
        }
        if (LITERALS.matcher(format).replaceAll("").contains("%")) {
            return Cell.number(
                    value.round(SHOWN).movePointRight(2).stripTrailingZeros().toPlainString() + "%");
        }
        String plain = (value.scale() > 0 ? value.round(SHOWN) : value)
                .stripTrailingZeros()
                .toPlainString();
        // An id that is shown as 007 is stored as 7.
        return Cell.number(
                format.matches("0{2,30}") && plain.matches("\\d+")
                        ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                        : plain);
    }
}
