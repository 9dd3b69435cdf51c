package dev.edgecache.service.imports.files;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The spreadsheets of an upload, and the fields that their columns can hold. */
public enum Part {
    BASE_STATIONS(
            "baseStations",
            "id lat lon x y position unitCost rangeM owner zone cached pinned forbidden feasibleSets maxAdds fetchCostFactor available nodeName maxWorkload headroom tasks",
            "capacity demand",
            1400),
    USERS("users", "id lat lon x y position home owner links txPowerDbm taskProfiles tasks", "demand", 900),
    SERVICES(
            "services",
            "id inputBits workload benefit fetchCost retired image latencyCost maxLatencyMs lateCost holdCost layers weight",
            "size",
            900),
    DEMAND("demand", "user baseStation service tasks", "demand", 120),
    LINKS("links", "user baseStation latencyMs rateBps gainDb", "latencyMs", 300),
    LAYERS("layers", "service layer fetchCost", "size", 600),
    /** Demand that came. It is a whole body, not a part of an import. */
    HISTORY("demand", "time date user service series tasks", "", 0);

    private static final Set<String> COORDINATES = Set.of("lat", "lon", "x", "y");

    private final String label;
    private final String fields;
    private final String families;
    private final int rowBytes;

    Part(String label, String fields, String families, int rowBytes) {
        this.label = label;
        this.fields = fields;
        this.families = families;
        this.rowBytes = rowBytes;
    }

    /** The component of the scenario's record that a field goes into. */
    public static String component(String field) {
        return COORDINATES.contains(field) ? "position" : field.replaceFirst("(?s)\\..*", "");
    }

    public List<String> fields() {
        return List.of(fields.split(" "));
    }

    /** The maps, which take a column for each key, as in {@code capacity.slots}. */
    public List<String> families() {
        return families.isEmpty() ? List.of() : List.of(families.split(" "));
    }

    /** The heap that a row takes once it is read, apart from its characters and the entries of its maps and lists. */
    public int rowBytes() {
        return rowBytes;
    }

    /** The parts of an import. */
    public static List<Part> uploaded() {
        return Arrays.stream(values()).filter(Part::hasOptions).toList();
    }

    /** Whether {@code defaults} can say how to read it. */
    public boolean hasOptions() {
        return this != HISTORY;
    }

    /** How a message names a setting that holds for all files. */
    public String setting(String name) {
        return (hasOptions() ? "defaults." : "the parameter ") + name;
    }

    /** How a message names one of this file's {@link FileOptions}. */
    public String option(String name) {
        return hasOptions() ? "defaults.files." + this + "." + name : setting(name);
    }

    /** Its name in the upload, in {@code defaults} and in the scenario. */
    @Override
    public String toString() {
        return label;
    }
}
