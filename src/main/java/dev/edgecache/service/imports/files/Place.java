package dev.edgecache.service.imports.files;

import dev.edgecache.scenario.Faults;
import dev.edgecache.support.Wording;
import org.jspecify.annotations.Nullable;

/** Where something stands in a file. Line 0 is the file as a whole, and a null header the line as a whole. */
public record Place(Part part, long line, @Nullable String header) {
    public static Place of(Part part) {
        return new Place(part, 0, null);
    }

    /** The cell of the same line under this header. */
    public Place under(String column) {
        return new Place(part, line, column);
    }

    public String pointer() {
        return "/" + part + (line == 0 ? "" : "/" + line)
                + (header == null ? "" : (line == 0 ? "/0/" : "/") + Faults.token(Wording.printable(header, 80)));
    }

    @Override
    public String toString() {
        return part + (line == 0 ? "" : ", line " + line) + (header == null ? "" : ", column " + Wording.quote(header));
    }
}
