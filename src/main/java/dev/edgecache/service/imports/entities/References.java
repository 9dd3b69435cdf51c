package dev.edgecache.service.imports.entities;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.files.Place;
import dev.edgecache.service.imports.sheets.Sheet;
import java.util.Map;
import java.util.Set;

/** Finds the one cause of many references to nothing: a file that was refused, or whose id column was not recognised. */
public final class References {
    private final Map<Part, Sheet> sheets;
    private final Set<Part> unread;

    /** Both fill up while the files are read. */
    public References(Map<Part, Sheet> sheets, Set<Part> unread) {
        this.sheets = sheets;
        this.unread = unread;
    }

    /** Whether the part's own fault explains that it lacks this id, so that the place which names it is not to blame. */
    public boolean excuses(Part part, String id, Place namedAt) {
        Sheet sheet = sheets.get(part);
        if (!unread.contains(part) && sheet != null && !sheet.has("id") && !id.matches("[1-9]\\d*")) {
            unread.add(part);
            String column = sheet.ignoredColumnWith(id::equals)
                    .map(name -> "Column " + quote(name) + " seems to hold the ids")
                    .orElse("Find the column of ids");
            sheet.conversion()
                    .refuse(
                            sheet.place(-1, ""),
                            "no column was recognised as id, so " + quote(id) + " (" + namedAt + ") cannot be found. "
                                    + column + ": call it id, or name it in defaults.columns." + part + ".id.");
        }
        return unread.contains(part);
    }
}
