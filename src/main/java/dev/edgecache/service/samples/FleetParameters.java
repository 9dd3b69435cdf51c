package dev.edgecache.service.samples;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.service.web.Limits;
import java.util.function.LongConsumer;

record FleetParameters(
        @Default("" + FleetSample.STATIONS) int baseStations,
        @Default("true") boolean layers,
        @Default("true") boolean rules)
        implements Generator {

    @Override
    public Association usualAssociation() {
        return Association.LEAST_COST;
    }

    @Override
    public Scenario generate(long seed, Association association, Limits limits, LongConsumer heap) {
        new SampleCheck().atLeast("baseStations", baseStations, 1).throwIfAny();
        SampleCheck.withinLimit("baseStations", baseStations, limits.baseStations(), "base-stations");
        var fleet = new FleetSample(baseStations, layers, rules);
        heap.accept(fleet.heapBytes());
        return fleet.generate(seed, association);
    }
}
