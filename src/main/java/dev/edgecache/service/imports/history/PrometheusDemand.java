package dev.edgecache.service.imports.history;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.imports.files.JsonMembers;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * Reads the answer of Prometheus's {@code query} or {@code query_range}. A sample counts the period that ends at or next
 * after its timestamp, so its time is passed on a nanosecond early.
 */
public final class PrometheusDemand {
    /** Prometheus itself gives at most 11,000 samples a series. */
    private static final int MOST_WAITING = 20_000;

    private static final double LAST_SECOND = 1e11;

    private record Sample(Instant time, double tasks) {}

    private final JsonParser json;
    private final String userLabel;
    private final String serviceLabel;
    private final DemandSink sink;
    private final Faults faults = new Faults();
    private final Warnings warnings = new Warnings();
    private final long periodSeconds;
    private boolean hasResult;
    private boolean anyIsLabelled;
    /** Prometheus leaves out an empty label, so this is a fault only if no series has both. */
    private @Nullable Fault unlabelled;

    private long lastPeriod;

    private String series = "";
    private @Nullable String user;
    private @Nullable String service;
    private boolean labelled;
    private final List<String> labels = new ArrayList<>();
    /** Samples that stand before their labels, as after a tool has reordered the keys. */
    private final List<Sample> waiting = new ArrayList<>();

    private PrometheusDemand(
            JsonParser json, String userLabel, String serviceLabel, long periodSeconds, DemandSink sink) {
        this.json = json;
        this.periodSeconds = periodSeconds;
        this.userLabel = userLabel;
        this.serviceLabel = serviceLabel;
        this.sink = sink;
    }

    /** Starts on the root object's first name, and leaves the parser on that object's end. */
    public static List<Warning> read(
            JsonParser parser, String userLabel, String serviceLabel, long periodSeconds, DemandSink sink) {
        PrometheusDemand reader = new PrometheusDemand(parser, userLabel, serviceLabel, periodSeconds, sink);
        reader.answer();
        return reader.warnings.list();
    }

    private void answer() {
        for (String name = json.currentName(); name != null; name = json.nextName()) {
            json.nextToken();
            if (name.equals("data")) {
                members(this::data);
            } else if (name.equals("warnings") && json.hasToken(JsonToken.START_ARRAY)) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    warnings.add(
                            "PROMETHEUS_WARNING",
                            "/warnings",
                            () -> "Prometheus warned " + quote(text())
                                    + ", so its answer may lack demand. If so, post the period again.");
                    json.skipChildren();
                }
            } else if (name.equals("error")) {
                faults.add(
                        "/error",
                        "Prometheus answered with an error: " + quote(text())
                                + ". Mend the query, and post its answer.");
            }
            json.skipChildren();
        }
        if (unlabelled != null && !anyIsLabelled) {
            faults.add(unlabelled.pointer(), unlabelled.message());
        }
        if (!hasResult && faults.isEmpty()) {
            faults.add(
                    "/data/result",
                    "There is no data.result. Post the unchanged answer of Prometheus's query or query_range, or {\"demand\": [...]}.");
        }
        faults.throwIfAny();
    }

    private void data(String name) {
        if (name.equals("resultType") && !text().matches("vector|matrix")) {
            faults.add(
                    "/data/resultType",
                    "The result is a " + quote(text())
                            + ", which has no labels. Use a query such as sum by (user, service) (increase(requests_total[1h])).");
            faults.throwIfAny();
        } else if (name.equals("result") && json.hasToken(JsonToken.START_ARRAY)) {
            hasResult = true;
            for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
                series("/data/result/" + index);
                if (faults.isFull()) {
                    faults.throwIfAny();
                }
            }
        }
    }

    private void series(String pointer) {
        series = pointer;
        user = null;
        service = null;
        labelled = false;
        lastPeriod = Long.MIN_VALUE;
        labels.clear();
        waiting.clear();
        members(name -> {
            switch (name) {
                case "metric" -> {
                    members(this::label);
                    labelled = true;
                    waiting.forEach(this::pass);
                }
                case "value" -> sample("/value");
                case "values" -> {
                    boolean isList = json.hasToken(JsonToken.START_ARRAY);
                    for (int index = 0; isList && json.nextToken() != JsonToken.END_ARRAY; index++) {
                        sample("/values/" + index);
                    }
                }
                case "histogram", "histograms" ->
                    faults.add(
                            series + "/" + name,
                            "The series is a histogram. Count its observations with histogram_count().");
                default -> {}
            }
        });
        anyIsLabelled |= user != null && service != null;
        if ((user == null || service == null) && unlabelled == null) {
            unlabelled = new Fault(
                    series + "/metric",
                    "The series has no label " + quote(user == null ? userLabel : serviceLabel)
                            + (labels.isEmpty() ? "" : ", only " + quote(labels))
                            + ". Name the right one in the parameter " + (user == null ? "userLabel" : "serviceLabel")
                            + ", and keep it in the query's sum by (...).");
        }
    }

    private void label(String name) {
        user = name.equals(userLabel) ? text() : user;
        service = name.equals(serviceLabel) ? text() : service;
        if (labels.size() < Faults.MOST) {
            labels.add(name);
        }
    }

    private void sample(String path) {
        List<String> pair = new ArrayList<>();
        boolean isList = json.hasToken(JsonToken.START_ARRAY);
        while (isList && json.nextToken() != JsonToken.END_ARRAY) {
            if (pair.size() <= 2) {
                pair.add(text());
            }
            json.skipChildren();
        }
        json.skipChildren();
        double seconds = pair.size() == 2 ? number(pair.get(0)) : -1;
        double tasks = pair.size() == 2 ? number(pair.get(1)) : -1;
        if (!(seconds >= 0 && seconds < LAST_SECOND)) {
            faults.add(
                    series + path,
                    "A sample is a time in seconds since 1970 and a value, as in [1772373600, \"42\"]. Post the answer unchanged.");
        } else if (tasks < 0 || Double.isInfinite(tasks)) {
            faults.add(series + path, "The value is " + quote(pair.get(1)) + ". Give a finite count of 0 or more.");
        } else {
            // Prometheus keeps time in milliseconds.
            Sample sample =
                    new Sample(Instant.ofEpochMilli(Math.round(seconds * 1000)).minusNanos(1), tasks + 0.0);
            if (labelled) {
                pass(sample);
            } else if (waiting.size() < MOST_WAITING) {
                waiting.add(sample);
            } else {
                faults.add(
                        series,
                        "Over " + MOST_WAITING + " samples stand before the series' metric. Put the metric first.");
            }
        }
    }

    private void pass(Sample sample) {
        long period = Math.floorDiv(sample.time.getEpochSecond(), periodSeconds);
        if (period == lastPeriod) {
            warnings.add(
                    "SAMPLES_ADDED",
                    series,
                    () ->
                            "A series has several samples in one period, and they were added up. That is right only if the query's range equals its step: increase(...[1h]) every 5 minutes counts each task 12 times.");
        }
        lastPeriod = period;
        // No user or service has an empty id, so the sink counts the row as unknown.
        sink.row(
                sample.time, requireNonNullElse(user, ""), requireNonNullElse(service, ""), sample.tasks, () -> series);
    }

    /** Negative for what is no number. */
    private static double number(String text) {
        try {
            return text.equals("NaN") ? Double.NaN : new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    private String text() {
        return json.currentToken().isScalarValue() ? json.getString() : "";
    }

    private void members(Consumer<String> action) {
        JsonMembers.forEach(json, action);
    }
}
