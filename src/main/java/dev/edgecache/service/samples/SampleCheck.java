package dev.edgecache.service.samples;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.Limits;
import dev.edgecache.support.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects what is wrong with a sample's parameters. One that is absent passes. */
final class SampleCheck {
    private final List<Fault> faults = new ArrayList<>();

    SampleCheck atLeast(String name, @Nullable Integer value, int least) {
        return value != null && value < least ? refuse(name + " is " + value + ". Give " + least + " or more.") : this;
    }

    SampleCheck between(String name, @Nullable Number value, double least, double most) {
        return value == null || (value.doubleValue() >= least && value.doubleValue() <= most)
                ? this
                : refuse(name + " is " + Wording.number(value.doubleValue()) + ". Give " + Wording.number(least)
                        + " to " + Wording.number(most) + ".");
    }

    SampleCheck notBoth(String name, @Nullable Object value, String otherName, @Nullable Object other) {
        return value != null && other != null
                ? refuse(name + " cannot go with " + otherName + ". Give one of them.")
                : this;
    }

    void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new InvalidRequestException(faults);
        }
    }

    static void withinLimit(String name, long value, long limit, String setting) {
        if (value > limit) {
            throw new TooLargeException(
                    "",
                    "The parameter " + name + " is " + value + ", and " + Limits.past(limit, setting)
                            + " Ask for fewer.");
        }
    }

    private SampleCheck refuse(String fault) {
        faults.add(new Fault("", "The parameter " + fault));
        return this;
    }
}
