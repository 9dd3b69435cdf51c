package dev.edgecache.service.networks;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.support.Wording;
import org.jspecify.annotations.Nullable;

/** The text in which a caller says why it changes something. */
final class StatedReason {
    static final int LONGEST = 1000;

    private StatedReason() {}

    static void check(@Nullable String reason, Faults faults) {
        if (reason != null && (reason.length() > LONGEST || !Wording.isPrintable(reason.replaceAll("[\r\n\t]", " ")))) {
            faults.add(
                    "/reason",
                    "reason is " + quote(reason) + ". Give up to " + LONGEST
                            + " characters, without control characters.");
        }
    }
}
