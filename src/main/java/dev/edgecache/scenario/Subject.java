package dev.edgecache.scenario;

import static dev.edgecache.support.Wording.number;
import static dev.edgecache.support.Wording.quote;

import dev.edgecache.support.Wording;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of a request that is being checked. Its pointer and its name are only built for a fault, since a request
 * can hold a million users. A path is relative to it, as in {@code capacity/storageGb}.
 */
record Subject(Faults faults, String base, int index, String kind, String id) {

    static Subject at(Faults faults, String pointer) {
        return new Subject(faults, pointer, -1, "", "");
    }

    String pointer(String path) {
        return base + (index < 0 ? "" : "/" + index) + (path.isEmpty() ? "" : "/" + path);
    }

    void refuse(String path, String message) {
        if (!faults.isFull()) {
            faults.add(pointer(path), id.isEmpty() ? message : kind + " " + quote(id) + ": " + message);
        }
    }

    /** Whether one of these fields could not be read in full, so that a rule about it would only echo that. */
    boolean doubts(String... paths) {
        return !faults.isEmpty() && Arrays.stream(paths).anyMatch(path -> faults.isInDoubt(pointer(path)));
    }

    static boolean isAmount(@Nullable Double value) {
        return value == null || (value >= 0 && value < Double.POSITIVE_INFINITY);
    }

    void amount(String field, @Nullable Double value) {
        if (value != null && !isAmount(value)) {
            refuse(field, field + " is " + number(value) + ". Give a number of 0 or more.");
        }
    }

    void positive(String path, String field, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            refuse(path, field + " is " + number(value) + ". Give a number above 0.");
        }
    }

    void finite(String path, String field, double value) {
        if (!Double.isFinite(value)) {
            refuse(path, field + " is " + value + ". Give a finite number.");
        }
    }

    static boolean isName(String text) {
        return !text.isBlank() && Wording.isPrintable(text);
    }

    void name(String path, String what, String text) {
        if (text.isBlank()) {
            refuse(path, what + " is blank (" + quote(text) + "). Give some text.");
        } else {
            printable(path, what, text);
        }
    }

    void printable(String path, String what, @Nullable String text) {
        if (text != null && !Wording.isPrintable(text)) {
            refuse(path, what + " " + quote(text) + " holds a control character or half a surrogate pair. Remove it.");
        }
    }
}
