package dev.edgecache.service.imports.defaults;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.service.imports.files.FileOptions;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.support.Wording;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks what only {@code defaults} has. Its other fields are checked in the scenario that they end up in. */
public final class DefaultsCheck {
    private DefaultsCheck() {}

    public static void decimalMark(String pointer, @Nullable String mark, Faults faults) {
        if (mark != null && !mark.equals(".") && !mark.equals(",")) {
            faults.add(pointer, "decimalMark is " + quote(mark) + ". Give \".\" or \",\".");
        }
    }

    public static void encoding(String pointer, @Nullable String name, Faults faults) {
        if (name != null && !(name.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(name))) {
            faults.add(pointer, "encoding is " + quote(name) + ". Give one such as GBK, Shift_JIS or windows-1250.");
        }
    }

    /** What says how to read the files. No file can be opened while this has a fault. */
    public static void checkReading(ImportDefaults defaults, Faults faults) {
        encoding("/defaults/encoding", defaults.encoding(), faults);
        for (Part part : Part.uploaded()) {
            FileOptions options = defaults.files().of(part);
            String pointer = "/defaults/files/" + part;
            encoding(pointer + "/encoding", options.encoding(), faults);
            if (options.headerLine() != null && options.headerLine() < 0) {
                faults.add(
                        pointer + "/headerLine",
                        "headerLine is " + options.headerLine() + ". Give the line's number, or 0 for no header.");
            }
            if (options.layout() != null && !options.layout().equalsIgnoreCase(FileOptions.OPENCELLID)) {
                faults.add(
                        pointer + "/layout",
                        "layout is " + quote(options.layout()) + ". The only one known is \"" + FileOptions.OPENCELLID
                                + "\".");
            }
        }
    }

    public static void check(ImportDefaults defaults, Faults faults) {
        decimalMark("/defaults/decimalMark", defaults.decimalMark(), faults);
        demand(
                "/defaults/baseStations",
                defaults.baseStations().tasks(),
                defaults.baseStations().demand(),
                faults);
        demand("/defaults/users", defaults.users().tasks(), defaults.users().demand(), faults);
        amount("/defaults/demand/tasks", "tasks", defaults.demand().tasks(), faults);
        amount("/defaults/services/weight", "weight", defaults.services().weight(), faults);
        for (int i = 0; i < defaults.catalogue().size(); i++) {
            CatalogueEntry entry = defaults.catalogue().get(i);
            amount(
                    "/defaults/catalogue/" + i + "/weight",
                    "The weight of " + quote(entry.id()),
                    entry.weight(),
                    faults);
        }
    }

    public static void checkServices(Part part, Map<String, Double> demand, Set<String> services, Faults faults) {
        for (String service : demand.keySet()) {
            if (!services.contains(service) && !faults.isFull()) {
                faults.add(
                        "/defaults/" + part + "/demand/" + Faults.token(service),
                        "demand names " + quote(service) + ", which is not among the services."
                                + Wording.suggestion(service, services) + " Correct it, or add the service.");
            }
        }
    }

    private static void demand(String pointer, @Nullable Double tasks, Map<String, Double> demand, Faults faults) {
        if (tasks != null && !demand.isEmpty()) {
            faults.add(
                    pointer + "/tasks", "Both tasks and demand are given. Give a total or tasks by service, not both.");
        }
        amount(pointer + "/tasks", "tasks", tasks, faults);
        demand.forEach((service, value) ->
                amount(pointer + "/demand/" + Faults.token(service), "demand for " + quote(service), value, faults));
    }

    private static void amount(String pointer, String what, @Nullable Double value, Faults faults) {
        if (value != null && value < 0) {
            faults.add(pointer, what + " is " + number(value) + ". Give a number of 0 or more.");
        }
    }
}
