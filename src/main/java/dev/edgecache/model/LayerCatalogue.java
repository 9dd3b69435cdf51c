package dev.edgecache.model;

import dev.edgecache.scenario.Layer;
import dev.edgecache.scenario.Scenario;
import java.util.BitSet;
import java.util.List;

/** The scenario's layers by dense indices. */
public final class LayerCatalogue {
    private final List<Layer> layers;
    private final IdIndex ids;
    private final int[][] ofService;

    public LayerCatalogue(Scenario scenario) {
        layers = scenario.layersOrEmpty();
        ids = new IdIndex(layers.stream().map(Layer::id));
        ofService = scenario.services().stream()
                .map(service -> ids.indicesOf(service.layersOrEmpty()))
                .toArray(int[][]::new);
    }

    public int count() {
        return layers.size();
    }

    public Layer get(int layer) {
        return layers.get(layer);
    }

    public Layer withId(String id) {
        return layers.get(ids.indexOf(id));
    }

    /** Not to be written. */
    public int[] of(int service) {
        return ofService[service];
    }

    /** -1 for an unknown id. */
    int indexOf(String id) {
        return ids.indexOf(id);
    }

    /** Of the layers that the services need, but for those that are there. */
    public double fetchCost(int[] set, BitSet there) {
        BitSet lacking = union(set);
        lacking.andNot(there);
        return lacking.stream()
                .mapToDouble(layer -> layers.get(layer).fetchCost())
                .sum();
    }

    BitSet union(int... services) {
        var union = new BitSet();
        for (int k : services) {
            for (int layer : ofService[k]) {
                union.set(layer);
            }
        }
        return union;
    }
}
