package dev.edgecache.service.imports;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Service;
import dev.edgecache.service.imports.defaults.ImportDefaults;
import dev.edgecache.service.imports.entities.References;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.imports.sheets.FilePreview;
import dev.edgecache.service.imports.sheets.Sheet;
import dev.edgecache.service.imports.sheets.Spellings;
import dev.edgecache.service.imports.sheets.Vocabulary;
import dev.edgecache.support.Wording;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Opens the files of an upload, knowing the resources and services that their headers may name. */
final class UploadedSheets {

    private final Upload upload;
    private final ImportDefaults defaults;
    private final Conversion conversion;
    private final Spellings resources = new Spellings();
    private final Spellings serviceIds = new Spellings();
    private final Spellings linkEnds = new Spellings();
    private final Map<Part, Sheet> sheets = new EnumMap<>(Part.class);
    /** The files that were refused as a whole. */
    private final Set<Part> unread = EnumSet.noneOf(Part.class);

    private final References references = new References(sheets, unread);

    UploadedSheets(Upload upload, ImportDefaults defaults, Conversion conversion) {
        this.upload = upload;
        this.defaults = defaults;
        this.conversion = conversion;
        // Headers take their spelling of a resource from the JSON, where letter case counts.
        resources.add(Service.SLOTS);
        Objects.requireNonNullElse(defaults.baseStations().capacity(), Map.<String, Double>of())
                .keySet()
                .forEach(resources::add);
        defaults.services().size().keySet().forEach(resources::add);
        defaults.catalogue().forEach(entry -> entry.size().keySet().forEach(resources::add));
    }

    void learn(Service service) {
        serviceIds.add(service.id());
        service.size().keySet().forEach(resources::add);
    }

    void learn(Layer layer) {
        layer.size().keySet().forEach(resources::add);
    }

    /** The id of a station or a user, which may head a column of a matrix. */
    void learnEnd(String id) {
        if (upload.file(Part.LINKS).isPresent()) {

            linkEnds.add(id);
        }
    }

    Map<Part, Sheet> opened() {
        return sheets;
    }

    References references() {
        return references;
    }

    boolean isUnread(Part part) {
        return unread.contains(part);
    }

    /** Empty if the file is absent, or refused as a whole. Its faults are noted, and the other files are still read. */
    <T> Optional<T> read(Part part, Function<Sheet, T> reader) {
        return attempt(part, sheet -> {
            sheet.confirm();
            sheets.put(part, sheet);
            checkHeader(sheet);
            return reader.apply(sheet);
        });
    }

    Optional<FilePreview> preview(Part part) {
        return attempt(part, Sheet::preview);
    }

    private <T> Optional<T> attempt(Part part, Function<Sheet, T> reader) {
        try {
            return upload.file(part)
                    .map(file -> new Sheet(
                            file,
                            new Vocabulary(part, resources, part == Part.LINKS ? linkEnds : serviceIds),
                            defaults.columns().of(part),
                            defaults.files().of(part).orEncoding(defaults.encoding()),
                            defaults.decimalMark(),
                            defaults.entries(part),
                            conversion))
                    .map(reader);
        } catch (InvalidRequestException noted) {
            sheets.remove(part);
            unread.add(part);
            return Optional.empty();
        }
    }

    private void checkHeader(Sheet sheet) {
        Part part = sheet.part();
        if (part.fields().contains("id") && !sheet.has("id")) {
            sheet.warn(
                    "ROW_NUMBERS_AS_IDS",
                    "no column gives id, so the rows are numbered from 1. To use a column, name it in defaults.columns."
                            + part + ".id.");
        }
        for (String field : sheet.columns().keySet()) {
            String service = sheet.key(field);
            if (field.startsWith("demand.")
                    && !serviceIds.names().contains(service)
                    && !conversion.faults().isFull()
                    && !references.excuses(Part.SERVICES, service, sheet.place(-1, field))) {
                conversion.refuse(
                        sheet.place(-1, field),
                        quote(service) + " is not among the services." + Wording.suggestion(service, serviceIds.names())
                                + " Correct it, add the service, or set " + quote(field)
                                + " to false in defaults.columns." + part + ".");
            }
        }
    }
}
