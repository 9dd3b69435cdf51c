package dev.edgecache.service.samples;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.web.Limits;
import java.util.function.LongConsumer;

/** A sample's parameters as a caller gave them. */
interface Generator {
    /** Checks them, tells {@code heap} how many bytes the scenario will take at most, and makes it. */
    Scenario generate(long seed, Association association, Limits limits, LongConsumer heap);

    default Association usualAssociation() {
        return Association.BEST_CHANNEL;
    }
}
