package dev.edgecache.service.imports.sheets;

import static dev.edgecache.support.Wording.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Link;
import dev.edgecache.scenario.TaskProfile;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.web.RefusalException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields that are too deep for columns. Their cells hold JSON. */
public record Nested(
        @Nullable List<List<String>> feasibleSets,
        @Nullable List<Link> links,
        @Nullable Map<String, TaskProfile> taskProfiles) {
    private static final Nested NOTHING = new Nested(null, null, null);

    static Nested read(Row row, String field, Conversion conversion) {
        String cell = row.text(field);
        if (cell == null) {
            return NOTHING;
        }
        Faults faults = new Faults();
        Nested nested = NOTHING;
        try {
            nested = conversion.json(("{\"" + field + "\":" + cell + "}").getBytes(UTF_8), Nested.class, "", faults);
        } catch (RefusalException e) {
            if (e.retryAfter() != null) {
                throw e;
            }
            faults.add(
                    "",
                    quote(cell) + " is not JSON. Write " + field
                            + " as in a request, or set it to false in defaults.columns.");
        } catch (TooLargeException e) {
            throw row.tooLarge(field, e.fault().message());
        }
        faults.list().forEach(fault -> row.refuse(field, fault.message()));
        return nested;
    }
}
