package dev.edgecache.service.imports.files;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.web.BoundedStream;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;

/** What all steps of one import share: the limits, and what has been found so far. */
public final class Conversion {
    /** A file's blocks, the whole of it, and the copy in which its encoding is found. */
    private static final int COPIES = 3;

    private final Limits limits;

    /** Faults, by their place in the upload. */
    private final Faults faults = new Faults();
    /** Faults by their place in the scenario. It knows which values could not be read, and passes over them. */
    private final Faults scenarioFaults = new Faults();

    private final Warnings warnings = new Warnings();

    private final RequestReader reader;
    private final MeteredStream inflated;

    public Conversion(Limits limits, RequestReader reader) {
        this.limits = limits;
        this.reader = reader;
        this.inflated = new MeteredStream(COPIES, limits);
    }

    public Limits limits() {
        return limits;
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

    public void warn(String code, Place place, String message) {
        warnings.add(code, place.pointer(), () -> place + ": " + message);
    }

    /** A whole file, which may be in gzip. It is read a block at a time, so that the heap is reserved as it comes. */
    public byte[] bytes(InputStream file) throws IOException {
        return inflated.over(BoundedStream.inflated(file, limits)).readAllBytes();
    }

    public <T> T json(byte[] json, Class<T> type, String pointer, Faults found) {
        return reader.read(new ByteArrayInputStream(json), type, pointer, found);
    }
}
