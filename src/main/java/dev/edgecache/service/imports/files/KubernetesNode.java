package dev.edgecache.service.imports.files;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An item of {@code kubectl get nodes -o json}. Its name, allocatable resources and labels are its cells. */
record KubernetesNode(
        @Nullable String kind,
        @Nullable Metadata metadata,
        @Nullable Status status) {
    static final String ZONE = "topology.kubernetes.io/zone";

    record Metadata(@Nullable String name, @Nullable Map<String, @Nullable String> labels) {}

    record Status(@Nullable Map<String, @Nullable String> allocatable) {}

    /** Null for another kind of object. The API server's own list of nodes names no kinds. */
    @Nullable
    Map<String, Cell> cells() {
        if (metadata == null || !("Node".equals(kind) || (status != null && status.allocatable != null))) {
            return null;
        }
        Map<String, Cell> cells = new LinkedHashMap<>();
        cells.put("NAME", cell(metadata.name));
        if (status != null && status.allocatable != null) {
            status.allocatable.forEach((resource, amount) -> {
                // So that it is converted for a resource such as diskGb.
                boolean bytes = resource.matches("memory|.*storage") && amount != null && amount.matches("\\d+");
                cells.put(resource, cell(bytes ? amount + " bytes" : amount));
            });
        }
        if (metadata.labels != null) {
            // A label is no field of a station until it is chosen, whatever it is called.
            metadata.labels.forEach((key, value) ->
                    cells.put(key.contains("/") || key.equals("zone") ? key : "labels." + key, cell(value)));
        }
        return cells;
    }

    private static Cell cell(@Nullable String text) {
        return text == null ? Cell.BLANK : Cell.of(text);
    }
}
