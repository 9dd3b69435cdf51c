package dev.edgecache.service.networks.demand;

import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Warning;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.imports.history.DemandLayout;
import dev.edgecache.service.imports.history.DemandSheet;
import dev.edgecache.service.imports.history.DemandSink;
import dev.edgecache.service.networks.store.HistoryStore;
import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.JsonDocuments;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.support.HeapMeter;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads a body of demand in any of its forms, and records it whole or not at all. */
@Component
final class DemandIntake {
    private static final Pattern CSV_TYPES =
            Pattern.compile("(?i)\\s*(text/(csv|tab-separated-values)|application/(csv|vnd\\.ms-excel))\\s*(;.*)?");

    @Schema(description = "What became of a body of demand.")
    record DemandReceipt(
            @Schema(description = "The rows that are now in the history.")
            long recorded,

            @Schema(description = "Rows that were skipped, and what else may not be meant.")
            List<Warning> warnings) {}

    /** The query parameters that say how to read the body. */
    record Form(
            @Parameter(description = "In Prometheus's answer, the label that holds the user's id. By default `user`.")
            @Nullable
            String userLabel,

            @Parameter(
                    description =
                            "In Prometheus's answer, the label that holds the service's id. By default `service`.")
            @Nullable
            String serviceLabel,

            @Parameter(description = "In CSV, `.` or `,`, where the file does not show which it uses.") @Nullable
            String decimalMark,

            @Parameter(description = "Of CSV that is not in UTF-8, such as `GBK`.") @Nullable
            String encoding) {}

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

    DemandReceipt record(Snapshot snapshot, Form form, HttpServletRequest http) throws IOException {
        NetworkRow network = snapshot.row();
        HeapMeter heap = intake.meter();
        Warnings warnings = new Warnings();
        SeriesKeys keys = new SeriesKeys(snapshot.asPut(heap).scenario(), heap);
        PostedDemand posted = new PostedDemand(network, keys, clock.instant(), limits.amount(), heap, warnings);
        read(http, form, network.periodSeconds(), posted).forEach(warnings::add);

        List<HistoryStore.Encoded> periods = posted.encode();
        if (periods.isEmpty()) {
            warnings.add(
                    "NO_DEMAND",
                    "",
                    () ->
                            "The body has no row that could be recorded, so the history and the forecast are as they were.");
            return new DemandReceipt(0, warnings.list());
        }
        long first = periods.get(0).period();
        heap.charge(HistoryStore.readingBytes(history.recorded(
                network.id(), first, periods.get(periods.size() - 1).period() + 1)));
        long earliest = history.record(network, periods, posted.users(), user -> keys.user(user) >= 0);
        long recorded = posted.rowsFrom(earliest);
        if (first < earliest) {
            warnings.add(new Warning(
                    "HISTORY_LIMIT",
                    "Rows before " + network.startOf(earliest)
                            + " were not kept (settings planner.networks.history-age and history-size).",
                    "",
                    (int) (posted.rowsFrom(first) - recorded)));
        }
        return new DemandReceipt(recorded, warnings.list());
    }

    private List<Warning> read(HttpServletRequest http, Form form, long periodSeconds, DemandSink sink)
            throws IOException {
        String type = requireNonNullElse(http.getContentType(), "");
        if (CSV_TYPES.matcher(type).matches()) {
            return DemandSheet.read(
                    intake.body(http),
                    new DemandLayout(
                            form.userLabel(),
                            form.serviceLabel(),
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null,
                            form.decimalMark(),
                            form.encoding(),
                            null),
                    java.time.ZoneOffset.UTC,
                    limits,
                    sink);
        }
        return documents.read(
                intake.json(http, "Send application/json or text/csv, as the body itself and not in a form."),
                "",
                parser -> {
                    Warnings warnings = new Warnings();
                    new DemandJson(parser, reader, sink, warnings)
                            .read(
                                    requireNonNullElse(form.userLabel(), "user"),
                                    requireNonNullElse(form.serviceLabel(), "service"),
                                    periodSeconds);
                    return warnings.list();
                });
    }
}
