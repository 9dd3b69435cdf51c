package dev.edgecache.service.networks.demand;

import static dev.edgecache.service.networks.demand.PostedDemand.refusal;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.imports.history.DemandLayout;
import dev.edgecache.service.imports.history.DemandSheet;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.BoundedStream;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.JsonDocuments;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.RequestReader;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonToken;

/** Reads a body of demand in any of its forms, and records it whole or not at all. */
@Component
final class DemandIntake {
    /** After a byte order mark and space, in any encoding of Unicode. A fence or a comment is a fault of JSON. */
    private static final Pattern JSON_START =
            Pattern.compile("[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*+([{\\[]|```|/[/*]|$)");

    private static final int PEEKED_BYTES = 256;
    private static final long LONGEST_WINDOW_SECONDS = 366 * 86_400;

    @Schema(description = "What became of a body of demand.")
    record DemandReceipt(
            @Schema(description = "The rows that are now in the history.")
            long recorded,

            @Schema(description = "The earlier rows that they replaced.")
            long replaced,

            @Schema(description = "The sum of the recorded rows' tasks.")
            double tasks,

            RecordedPeriods periods,

            @Schema(
                    description = "The ids of users that the scenario does not have, up to " + UnknownIds.MOST_LISTED
                            + ". Their rows were skipped.")
            List<String> unknownUsers,

            @Schema(description = "The same for services.") List<String> unknownServices,

            @Schema(description = "Rows that were skipped, and what else may not be meant.")
            List<Warning> warnings) {}

    @Schema(description = "The periods for which rows were recorded.")
    record RecordedPeriods(
            @Schema(description = "When the first begins.") Instant from,
            @Schema(description = "When the last ends.") Instant to,

            @Schema(description = "How many between them have rows.")
            int count) {}

    /** The query parameters that say what a value counts. */
    record Counting(
            @Parameter(
                    description =
                            "The seconds that each value counts: those before a sample of Prometheus, or after a row's time. They are spread evenly over their periods.")
            @Nullable
            Long windowSeconds,

            @Parameter(
                    description =
                            "Whether Prometheus's values are a raw counter, of which differences are taken. By default, what looks like one is refused.")
            @Nullable
            Boolean counter) {}

    private final HistoryStore history;
    private final Intake intake;
    private final RequestReader reader;
    private final JsonDocuments documents;
    private final Limits limits;
    private final Clock clock;

    DemandIntake(HistoryStore history, Intake intake, RequestReader reader, Limits limits, Clock clock) {
        this.history = history;
        this.intake = intake;
        this.reader = reader;
        this.documents = new JsonDocuments(limits);
        this.limits = limits;
        this.clock = clock;
    }

    DemandReceipt record(
            Snapshot snapshot, DemandLayout layout, Counting counting, boolean dryRun, HttpServletRequest http)
            throws IOException {
        Long window = counting.windowSeconds();
        if (window != null && (window < 1 || window > LONGEST_WINDOW_SECONDS)) {
            throw badRequest(
                    "The parameter windowSeconds is " + window + ". Give 1 to " + LONGEST_WINDOW_SECONDS + ".");
        } else if (requireNonNullElse(http.getContentType(), "").startsWith("multipart/")) {
            throw new RefusalException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "Send the file as the body itself and not in a form, as with curl --data-binary @demand.csv.");
        }
        NetworkRow network = snapshot.row();
        SeriesKeys keys = new SeriesKeys(snapshot.asPut().scenario());
        PostedDemand posted = new PostedDemand(network, keys, clock.instant(), limits.amount(), window);
        Warnings warnings = new Warnings();
        read(intake.body(http), network, layout, counting, posted, warnings);

        List<Warning> unknown = Stream.concat(
                        posted.unknownUsers.warning().stream(), posted.unknownServices.warning().stream())
                .toList();
        if (posted.periods().values().stream().allMatch(rows -> rows.known == 0)) {
            throw nothingRecorded(unknown, !posted.periods().isEmpty());
        }
        unknown.forEach(warnings::add);
        List<HistoryStore.Posted> periods = posted.encode();
        RequestHeap.reserve(HistoryStore.readingBytes(history.recorded(
                network.id(), posted.periods().firstKey(), posted.periods().lastKey() + 1)));
        return history.record(
                network,
                periods,
                posted.users(),
                posted.services(),
                dryRun,
                outcome -> receipt(network, posted, outcome, warnings));
    }

    /** The body's first bytes decide its form, since a file's name and type often say something else. */
    private void read(
            InputStream sent,
            NetworkRow network,
            DemandLayout layout,
            Counting counting,
            PostedDemand posted,
            Warnings warnings) {
        InputStream body;
        String start;
        try {
            body = new BufferedInputStream(BoundedStream.inflated(sent, limits));
            body.mark(PEEKED_BYTES);
            start = new String(body.readNBytes(PEEKED_BYTES), StandardCharsets.ISO_8859_1);
            body.reset();
        } catch (IOException e) {
            throw badRequest("The body cannot be read. Send all of it, plain or in gzip.");
        }
        if (!JSON_START.matcher(start).lookingAt()) {
            refuseCounter(counting);
            DemandSheet.read(body, layout, network.timeZone(), limits, posted).forEach(warnings::add);
            posted.refuseLongerStep();
            return;
        }
        documents.read(body, "", parser -> {
            if (!parser.hasToken(JsonToken.START_OBJECT) || parser.nextToken() != JsonToken.PROPERTY_NAME) {
                throw refusal("/demand", "demand is required. " + DemandJson.FORM);
            } else if (PrometheusAnswer.FIELDS.contains(parser.currentName())) {
                new PrometheusDemand(layout, counting, network.periodSeconds(), posted)
                        .take(PrometheusAnswer.read(parser), warnings);
            } else {
                refuseCounter(counting);
                new DemandJson(parser, reader, network.timeZone(), posted).read();
            }
            return posted;
        });
    }

    private static void refuseCounter(Counting counting) {
        if (Boolean.TRUE.equals(counting.counter())) {
            throw badRequest("The parameter counter is only for Prometheus's answer. Give each row's own tasks.");
        }
    }

    private static InvalidRequestException nothingRecorded(List<Warning> unknown, boolean hasRows) {
        Fault why = new Fault(
                "",
                "Nothing was recorded, since "
                        + (hasRows
                                ? "every value is unknown: NaN, null or empty."
                                : unknown.isEmpty()
                                        ? "the body has no rows. If no tasks came, post a row with 0."
                                        : "no row has a user and a service of this network."));
        return new InvalidRequestException(Stream.concat(
                        Stream.of(why),
                        unknown.stream().map(warning -> new Fault(warning.pointer(), warning.message())))
                .toList());
    }

    private static DemandReceipt receipt(
            NetworkRow network, PostedDemand posted, HistoryStore.Outcome outcome, Warnings warnings) {
        NavigableMap<Long, PostedDemand.Rows> kept = posted.periods().tailMap(outcome.earliest(), true);
        int recorded = known(kept);
        String tooOld = "The history is full, and keeps no rows before " + network.startOf(outcome.earliest())
                + " (settings planner.networks.history-age and history-size).";
        if (recorded == 0) {
            throw refusal("", "Nothing was recorded. " + tooOld);
        } else if (recorded < known(posted.periods())) {
            warnings.add(new Warning("HISTORY_LIMIT", tooOld, "", known(posted.periods()) - recorded));
        }
        int unknown = kept.values().stream().mapToInt(rows -> rows.count).sum() - recorded;
        if (unknown > 0) {
            warnings.add(new Warning(
                    "NOT_A_NUMBER",
                    "Some values are NaN, null or empty. They count as unknown, not as 0.",
                    "",
                    unknown));
        }
        kept.forEach((period, rows) -> {
            if (!posted.hasEnded(period)) {
                warnings.add(new Warning(
                        "UNFINISHED_PERIOD",
                        "The period from " + network.startOf(period)
                                + " has not ended. It is not forecast from until it is posted again after its end.",
                        "",
                        rows.count));
            }
        });
        return new DemandReceipt(
                recorded,
                outcome.replaced(),
                kept.values().stream().mapToDouble(rows -> rows.tasks).sum(),
                new RecordedPeriods(network.startOf(kept.firstKey()), network.startOf(kept.lastKey() + 1), kept.size()),
                posted.unknownUsers.list(),
                posted.unknownServices.list(),
                warnings.list());
    }

    private static int known(NavigableMap<Long, PostedDemand.Rows> periods) {
        return periods.values().stream().mapToInt(rows -> rows.known).sum();
    }

    private static RefusalException badRequest(String message) {
        return new RefusalException(HttpStatus.BAD_REQUEST, "", message);
    }
}
