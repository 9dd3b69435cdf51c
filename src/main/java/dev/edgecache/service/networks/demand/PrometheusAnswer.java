package dev.edgecache.service.networks.demand;

import static dev.edgecache.support.Wording.quote;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.edgecache.service.web.RequestHeap;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * The answer of Prometheus's {@code query} or {@code query_range}. Its parts reserve their heap as they are bound.
 *
 * @param isPartial VictoriaMetrics sets it when a storage node did not answer
 */
record PrometheusAnswer(
        @Nullable Data data,
        @Nullable String error,
        @Nullable Boolean isPartial,
        @Nullable List<Note> warnings) {

    /** Any of these as a document's first field shows such an answer. */
    static final Set<String> FIELDS =
            Set.of("status", "data", "errorType", "error", "warnings", "infos", "isPartial", "stats");

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.WRAP_EXCEPTIONS)
            .changeDefaultNullHandling(handling -> JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build();

    record Data(@Nullable List<Result> result) {}

    /** One of Prometheus's series. */
    record Result(
            @Nullable Labels metric,
            @Nullable Sample value,
            @Nullable List<Sample> values) {
        Result {
            RequestHeap.reserve(400);
        }

        List<Sample> samples() {
            return values != null ? values : value != null ? List.of(value) : List.of();
        }

        Map<String, String> labels() {
            return metric == null ? Map.of() : metric.all;
        }
    }

    static final class Labels {
        private final Map<String, String> all = new LinkedHashMap<>();

        @JsonAnySetter
        void put(String name, @Nullable String value) {
            if (value != null) {
                RequestHeap.reserve(120 + 2L * (name.length() + value.length()));
                all.put(name, value);
            }
        }
    }

    record Note(String text) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Note {
            RequestHeap.reserve(80 + 2L * text.length());
        }
    }

    /** A time, rounded up to a second, and a value that is NaN where it is unknown. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    @JsonPropertyOrder({"seconds", "text"})
    static final class Sample {
        private static final double LAST_SECOND = 1e11;

        final long time;
        final double value;

        @JsonCreator
        Sample(@JsonProperty("seconds") double seconds, @JsonProperty("text") @Nullable String text) {
            RequestHeap.reserve(48);
            time = (long) Math.ceil(seconds);
            value = text == null || text.equals("NaN") ? Double.NaN : number(text);
            if (!(seconds >= 0 && seconds < LAST_SECOND)) {
                throw new IllegalArgumentException(
                        "A sample is a time in seconds since 1970 and a value, as in [1772373600, \"42\"]. Post the answer unchanged.");
            } else if (value < 0 || Double.isInfinite(value)) {
                throw new IllegalArgumentException(
                        "The value is " + quote(String.valueOf(text)) + ". Give a finite count of 0 or more.");
            }
        }

        private static double number(String text) {
            try {
                return new BigDecimal(text).doubleValue();
            } catch (NumberFormatException e) {
                return -1;
            }
        }
    }

    /** Starts on the root object's first name, and leaves the parser on that object's end. */
    static PrometheusAnswer read(JsonParser parser) {
        try {
            return MAPPER.readValue(parser, PrometheusAnswer.class);
        } catch (DatabindException e) {
            if (e.getCause() instanceof RuntimeException cause && !(cause instanceof IllegalArgumentException)) {
                throw cause;
            }
            throw PostedDemand.refusal(
                    parser.streamReadContext().pathAsPointer().toString(),
                    e.getCause() instanceof IllegalArgumentException cause
                            ? String.valueOf(cause.getMessage())
                            : "This is no list of series with labels and samples. Post the unchanged answer to a query"
                                    + " such as sum by (user, service) (increase(requests_total[1h])).");
        }
    }
}
