package dev.edgecache.service.imports.files;

import java.util.List;

/** One row of a table, with the number of the line on which it starts, counted from 1. */
public record Line(long number, List<Cell> cells) {
    /** Blank past the row's end. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }

    /** The cells that hold something of their own. */
    public int filled() {
        int filled = 0;
        for (Cell cell : cells) {
            filled += cell.isBlank() || cell.isMerged() ? 0 : 1;
        }
        return filled;
    }
}
