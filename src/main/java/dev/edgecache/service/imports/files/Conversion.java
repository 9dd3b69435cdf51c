package dev.edgecache.service.imports.files;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.web.JsonDocuments;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.support.HeapMeter;
import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import tools.jackson.core.JsonParser;

/** What all steps of one import share: the limits, and what has been found so far. */
public final class Conversion {
    private final Limits limits;
    private final HeapMeter heap;
    /** Faults, by their place in the upload. */
    private final Faults faults = new Faults();
    /** Faults by their place in the scenario. It knows which values could not be read, and passes over them. */
    private final Faults scenarioFaults = new Faults();

    private final Warnings warnings = new Warnings();

    private final RequestReader reader;
    private final JsonDocuments documents;

    public Conversion(Limits limits, RequestReader reader, HeapMeter heap) {
        this.limits = limits;
        this.reader = reader;
        this.heap = heap;
        this.documents = new JsonDocuments(limits);
    }

    public Limits limits() {
        return limits;
    }

    public HeapMeter heap() {
        return heap;
    }

    public Faults faults() {
        return faults;
    }

    public Faults scenarioFaults() {
        return scenarioFaults;
    }

    public Warnings warnings() {
        return warnings;
    }

    public void refuse(Place place, String message) {
        faults.add(place.pointer(), place + ": " + message);
    }

    /** For a fault after which nothing more can be read. Throw it. */
    public InvalidRequestException fatal(Place place, String message) {
        refuse(place, message);
        return new InvalidRequestException(inReadingOrder());
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new InvalidRequestException(inReadingOrder());
        }
    }

    /** The defaults first, then file by file and line by line. */
    private List<Fault> inReadingOrder() {
        List<String> parts = Part.uploaded().stream().map(Part::toString).toList();
        return faults.list().stream()
                .sorted(Comparator.comparingInt((Fault fault) -> parts.indexOf(step(fault, 1)))
                        .thenComparingLong(
                                fault -> step(fault, 2).matches("\\d{1,18}") ? Long.parseLong(step(fault, 2)) : 0))
                .toList();
    }

    private static String step(Fault fault, int index) {
        String[] steps = fault.pointer().split("/", -1);
        return index < steps.length ? steps[index] : "";
    }

    <T> T parse(byte[] json, String pointer, Function<JsonParser, T> content) {
        return documents.read(new ByteArrayInputStream(json), pointer, content);
    }

    public void warn(String code, Place place, String message) {
        warnings.add(code, place.pointer(), () -> place + ": " + message);
    }

    public <T> T json(byte[] json, Class<T> type, String pointer, Faults found) {
        return parse(json, pointer, parser -> reader.bind(parser, type, pointer, found, heap));
    }
}
