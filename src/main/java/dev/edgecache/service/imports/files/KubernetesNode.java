package dev.edgecache.service.imports.files;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An item of {@code kubectl get nodes -o json}. Its name, allocatable resources and labels are its cells. */
record KubernetesNode(
        @Nullable String kind,
        @Nullable Metadata metadata,
        @Nullable Status status) {
    static final String ZONE = "topology.kubernetes.io/zone";

    private static final Pattern BYTES = Pattern.compile("(?i)mem(ory)?|ram|disk|.*storage");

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
            status.allocatable.forEach((resource, amount) -> cells.put(resource, quantity(resource, cell(amount))));
        }
        if (metadata.labels != null) {
            // A label is no field of a station until it is chosen, whatever it is called.
            metadata.labels.forEach((key, value) ->
                    cells.put(key.contains("/") || key.equals("zone") ? key : "labels." + key, cell(value)));
        }
        return cells;
    }

    /** Kubernetes counts memory and storage in bytes. The cell says so, and is converted for a resource such as diskGb. */
    static Cell quantity(String resource, Cell amount) {
        return BYTES.matcher(resource).matches() && amount.text().matches("\\d+")
                ? Cell.of(amount.text() + " bytes")
                : amount;
    }

    private static Cell cell(@Nullable String text) {
        return text == null ? Cell.BLANK : Cell.of(text);
    }
}
