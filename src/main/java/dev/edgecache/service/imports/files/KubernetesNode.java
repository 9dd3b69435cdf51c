package dev.edgecache.service.imports.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An item of {@code kubectl get nodes -o json}. Its name, allocatable resources and labels are its cells. */
record KubernetesNode(
        @Nullable String kind,
        @Nullable Metadata metadata,
        @Nullable NodeSpec spec,
        @Nullable NodeStatus status) {
    static final String ZONE = "topology.kubernetes.io/zone";

    private static final Taint CONTROL_PLANE = new Taint("node-role.kubernetes.io/control-plane", "NoSchedule");
    private static final Pattern BYTES = Pattern.compile("(?i)mem(ory)?|ram|disk|.*storage");

    record Metadata(@Nullable String name, @Nullable Map<String, @Nullable String> labels) {}

    record NodeSpec(
            @Nullable Boolean unschedulable, @Nullable List<@Nullable Taint> taints) {}

    record Taint(@Nullable String key, @Nullable String effect) {}

    record NodeStatus(
            @Nullable Map<String, @Nullable String> allocatable,
            @Nullable List<@Nullable NodeCondition> conditions) {}

    record NodeCondition(@Nullable String type, @Nullable String status) {}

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
        if (takesNoPods()) {
            cells.put("available", Cell.of("false"));
        }
        return cells;
    }

    /** Other taints than the control plane's may be meant for these very services. */
    private boolean takesNoPods() {
        return (status != null
                        && status.conditions != null
                        && status.conditions.stream()
                                .anyMatch(one -> one != null && "Ready".equals(one.type) && !"True".equals(one.status)))
                || (spec != null && Boolean.TRUE.equals(spec.unschedulable))
                || (spec != null && spec.taints != null && spec.taints.contains(CONTROL_PLANE));
    }

    /** Kubernetes counts in bytes and cores. The cell says so, and is converted for a resource such as diskGb. */
    static Cell quantity(String resource, Cell amount) {
        String unit = BYTES.matcher(resource).matches() ? " bytes" : resource.equalsIgnoreCase("cpu") ? " cores" : "";
        return amount.text().matches("\\d+") ? Cell.of(amount.text() + unit) : amount;
    }

    private static Cell cell(@Nullable String text) {
        return text == null ? Cell.BLANK : Cell.of(text);
    }
}
