package dev.edgecache.service.imports.files;

import java.util.List;
import java.util.function.Predicate;

/** A file as lines of cells. It holds only the file's bytes, and can be read any number of times. */
public interface Table {
    /** The lines among which a header is sought. */
    int HEAD_LINES = 30;

    /** As in Excel. */
    int MOST_COLUMNS = 1 << 14;

    enum Format {
        CSV,
        XLSX,
        GEOJSON,
        NODES
    }

    Format format();

    /** The first lines that are not empty. Where the format itself names the columns, they are line 0. */
    List<Line> head();

    /** Gives each line from this one on, for as long as the action returns true. */
    void read(long from, Predicate<Line> action);

    default String encoding() {
        return "UTF-8";
    }

    default char separator() {
        return ',';
    }

    /** A workbook's sheets, of which the first is this table. */
    default List<String> sheets() {
        return List.of();
    }
}
