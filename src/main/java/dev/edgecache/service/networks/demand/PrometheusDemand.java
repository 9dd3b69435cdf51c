package dev.edgecache.service.networks.demand;

import static dev.edgecache.service.networks.demand.PostedDemand.refusal;
import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.imports.history.DemandLayout;
import dev.edgecache.service.networks.demand.PrometheusAnswer.Result;
import dev.edgecache.service.networks.demand.PrometheusAnswer.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the time that each sample of Prometheus's answer counts, and refuses an answer that does not count periods. */
final class PrometheusDemand {
    /** A series that keeps rising over so many samples is taken for a counter. */
    private static final int RISING_SAMPLES = 12;

    private final DemandLayout layout;
    private final String userLabel;
    private final String serviceLabel;
    private final DemandIntake.Counting counting;
    private final long periodSeconds;
    private final PostedDemand posted;

    PrometheusDemand(DemandLayout layout, DemandIntake.Counting counting, long periodSeconds, PostedDemand posted) {
        this.layout = layout;
        this.userLabel = requireNonNullElse(layout.userLabel(), "user");
        this.serviceLabel = requireNonNullElse(layout.serviceLabel(), "service");
        this.counting = counting;
        this.periodSeconds = periodSeconds;
        this.posted = posted;
    }

    void take(PrometheusAnswer answer, Warnings warnings) {
        List<Result> results = results(answer);
        if (Boolean.TRUE.equals(answer.isPartial())) {
            posted.partial();
        }
        for (PrometheusAnswer.Note note : requireNonNullElse(answer.warnings(), List.<PrometheusAnswer.Note>of())) {
            // Thanos and remote reads say in a warning that a store failed. PromQL's own are about the query.
            if (!note.text().startsWith("PromQL ")) {
                posted.partial();
            }
            warnings.add("PROMETHEUS_WARNING", "/warnings", () -> "Prometheus warned " + quote(note.text()) + ".");
        }
        boolean counter = isCounter(results);
        long step = step(results);
        if (counter && step == 0) {
            throw refusal("/data/result", "A counter needs two samples for a difference. Use query_range.");
        } else if (!counter && counting.windowSeconds() == null && step != 0 && step != periodSeconds) {
            throw refusal(
                    "/data/result",
                    "The samples are " + step + " s apart, but a period is " + periodSeconds + " s. Query with step="
                            + periodSeconds + " and increase(...[" + periodSeconds
                            + "s]), or say what span each sample counts in the parameter windowSeconds.");
        }
        for (int index = 0; index < results.size(); index++) {
            Result result = results.get(index);
            String pointer = "/data/result/" + index;
            // No user or service has an empty id, so a series without the label counts as unknown.
            String user = requireNonNullElse(user(result), "");
            String service = requireNonNullElse(service(result), "");
            Spans spans = (from, to, tasks) -> posted.span(from, to, user, service, tasks, () -> pointer);
            if (counter) {
                differences(result.samples(), spans);
            } else {
                windows(result.samples(), step, spans);
            }
        }
    }

    private interface Spans {
        void add(long from, long to, double tasks);
    }

    private List<Result> results(PrometheusAnswer answer) {
        List<Result> results = answer.data() == null ? null : answer.data().result();
        if (answer.error() != null) {
            throw refusal(
                    "/error",
                    "Prometheus answered with an error: " + quote(answer.error())
                            + ". Mend the query, and post its answer.");
        } else if (results == null) {
            throw refusal(
                    "/data/result",
                    "There is no data.result. Post the unchanged answer of Prometheus's query or query_range, or {\"demand\": [...]}.");
        }
        for (int index = 0; index < results.size(); index++) {
            if (results.get(index).samples().isEmpty() && results.get(index).values() == null) {
                throw refusal(
                        "/data/result/" + index,
                        "The series has no value. If it is a histogram, count its observations with histogram_count().");
            }
        }
        // Prometheus leaves out an empty label, so this is a fault only if no series has both.
        if (!results.isEmpty() && results.stream().allMatch(each -> user(each) == null || service(each) == null)) {
            Result first = results.get(0);
            String kind = user(first) == null ? "user" : "service";
            throw refusal(
                    "/data/result/0/metric",
                    "The series has no label " + quote(user(first) == null ? userLabel : serviceLabel)
                            + (first.labels().isEmpty()
                                    ? ""
                                    : ", only " + quote(first.labels().keySet()))
                            + ". Name the right one in the parameter " + kind
                            + "Label, and keep it in the query's sum by (...).");
        }
        return results;
    }

    private @Nullable String user(Result result) {
        return result.labels().getOrDefault(userLabel, layout.user());
    }

    private @Nullable String service(Result result) {
        return result.labels().getOrDefault(serviceLabel, layout.service());
    }

    /** The seconds between samples, or 0 if all are at one time. A series may skip some. */
    private static long step(List<Result> results) {
        long step = 0;
        for (int index = 0; index < results.size(); index++) {
            long previous = -1;
            for (Sample sample : results.get(index).samples()) {
                if (sample.time <= previous) {
                    throw refusal(
                            "/data/result/" + index + "/values",
                            "The samples are out of order, or under a second apart. Post the answer unchanged.");
                }
                step = previous < 0 ? step : gcd(step, sample.time - previous);
                previous = sample.time;
            }
        }
        return step;
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    private boolean isCounter(List<Result> results) {
        if (counting.counter() != null) {
            return counting.counter();
        }
        boolean named = results.stream()
                .anyMatch(result -> result.labels().getOrDefault("__name__", "").endsWith("_total"));
        if (named || keepRising(results)) {
            throw refusal(
                    "/data/result",
                    "This looks like a raw counter, as "
                            + (named ? "its name ends in _total" : "its series keep rising")
                            + ". Query increase(...[" + periodSeconds
                            + "s]) instead, or set the parameter counter: true takes differences, and false the values as they are.");
        }
        return false;
    }

    /** Most of the series that are not all 0 rise at most steps, and none falls but for one reset. */
    private static boolean keepRising(List<Result> results) {
        int rising = 0;
        int others = 0;
        for (Result result : results) {
            double[] values = result.samples().stream()
                    .mapToDouble(sample -> sample.value)
                    .filter(value -> value >= 0)
                    .toArray();
            int rises = 0;
            int falls = 0;
            for (int i = 1; i < values.length; i++) {
                rises += values[i] > values[i - 1] ? 1 : 0;
                falls += values[i] < values[i - 1] ? 1 : 0;
                if (values[i] < values[i - 1] && (2 * values[i] > values[i - 1] || falls > 1)) {
                    return false;
                }
            }
            if (values.length >= RISING_SAMPLES * (falls + 1) && 2 * rises >= values.length) {
                rising++;
            } else if (values.length > 0 && values[values.length - 1] > 0) {
                others++;
            }
        }
        return rising > others;
    }

    /** A counter that falls was reset, and has counted from 0. */
    private static void differences(List<Sample> samples, Spans spans) {
        Sample last = null;
        for (Sample sample : samples) {
            if (!Double.isNaN(sample.value)) {
                if (last != null) {
                    spans.add(last.time, sample.time, sample.value - (sample.value < last.value ? 0 : last.value));
                }
                last = sample;
            }
        }
    }

    private void windows(List<Sample> samples, long step, Spans spans) {
        Long window = counting.windowSeconds();
        if (window == null) {
            // A sample counts the period that ends at its time, or next after it.
            for (Sample sample : samples) {
                long start = Math.floorDiv(sample.time - 1, periodSeconds) * periodSeconds;
                spans.add(start, start + periodSeconds, sample.value);
            }
            return;
        }
        // Of windows that overlap, those that end on a period's end are exact. Others count only what is new in them.
        boolean exact = step < window
                && periodSeconds % window == 0
                && samples.stream().anyMatch(sample -> sample.time % window == 0)
                && (step == 0 || window % step == 0);
        long counted = Long.MIN_VALUE;
        for (Sample sample : samples) {
            if (!exact || sample.time % window == 0) {
                long from = Math.max(counted, sample.time - window);
                spans.add(
                        from,
                        sample.time,
                        from == sample.time - window ? sample.value : sample.value * (sample.time - from) / window);
                counted = sample.time;
            }
        }
    }
}
