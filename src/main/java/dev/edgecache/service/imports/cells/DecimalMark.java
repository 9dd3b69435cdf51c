package dev.edgecache.service.imports.cells;

import org.jspecify.annotations.Nullable;

/** What a file's other numbers say about one such as {@code 1,234}, which is either near 1 or past 1000. */
public final class DecimalMark {
    private boolean point;
    private boolean comma;
    private boolean grouped;

    public void observe(String cell, Numeral numeral) {
        if (Double.isNaN(numeral.withPoint()) != Double.isNaN(numeral.withComma())) {
            boolean isPoint = Double.isNaN(numeral.withComma());
            point |= isPoint;
            comma |= !isPoint;
            grouped |= cell.indexOf(isPoint ? ',' : '.') >= 0;
        }
    }

    /**
     * The cell's decimal mark, or null if the file leaves it open. The cell's own mark is taken for grouping only if
     * other cells surely group, since a single decimal comma among points is as likely a slip.
     */
    @Nullable
    public String settle(String cell, char separator) {
        if (point && comma) {
            return null;
        } else if (!point && !comma) {
            // Files with semicolons come from where the point groups thousands, or from anywhere else.
            return cell.contains(".") && separator != ';' ? "." : null;
        }
        String mark = point ? "." : ",";
        return cell.contains(mark) || grouped ? mark : null;
    }
}
