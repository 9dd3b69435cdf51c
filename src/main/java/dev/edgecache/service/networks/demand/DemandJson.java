package dev.edgecache.service.networks.demand;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Warnings;
import dev.edgecache.service.imports.history.DemandSink;
import dev.edgecache.service.imports.history.Instants;
import dev.edgecache.service.imports.history.PrometheusDemand;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.support.HeapMeter;
import dev.edgecache.support.Wording;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Streams demand in JSON: our own rows or Prometheus's answer, told apart by the first field. */
final class DemandJson {
    private static final Set<String> PROMETHEUS_FIELDS =
            Set.of("status", "data", "errorType", "error", "warnings", "infos");
    private static final String FORM =
            "Send {\"demand\": [{time, user, service, tasks}]}, text/csv, or Prometheus's answer.";

    private final JsonParser parser;
    private final RequestReader reader;
    private final DemandSink sink;
    private final Warnings warnings;
    private final Faults faults = new Faults();
    private String lastText = "";
    private Optional<Instant> lastTime = Optional.empty();

    DemandJson(JsonParser parser, RequestReader reader, DemandSink sink, Warnings warnings) {
        this.warnings = warnings;
        this.parser = parser;
        this.reader = reader;
        this.sink = sink;
    }

    /** Starts on the document's first token. */
    void read(String userLabel, String serviceLabel, long periodSeconds) {
        if (!parser.hasToken(JsonToken.START_OBJECT) || parser.nextToken() != JsonToken.PROPERTY_NAME) {
            throw new InvalidRequestException(List.of(new Fault("/demand", "demand is required. " + FORM)));
        } else if (PROMETHEUS_FIELDS.contains(parser.currentName())) {
            PrometheusDemand.read(parser, userLabel, serviceLabel, periodSeconds, sink)
                    .forEach(warnings::add);
            return;
        }
        boolean seen = false;
        for (String name = parser.currentName(); name != null; name = parser.nextName()) {
            JsonToken value = parser.nextToken();
            if (!name.equals("demand")) {
                faults.add(
                        "/" + Faults.token(Wording.printable(name, 80)), quote(name) + " is an unknown field. " + FORM);
            } else if (seen || value != JsonToken.START_ARRAY) {
                faults.add("/demand", "demand must be one list in [ ]. " + FORM);
            } else {
                seen = true;
                readRows();
            }
            parser.skipChildren();
        }
        faults.throwIfAny();
    }

    private void readRows() {
        for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
            if (faults.isFull()) {
                faults.throwIfAny();
            }
            Faults own = new Faults();
            DemandTable.DemandRow row =
                    reader.bind(parser, DemandTable.DemandRow.class, "", own, HeapMeter.unlimited());
            if (own.isEmpty()) {
                take(row, index);
            }
            own.list().forEach(fault -> faults.add(fault.pointer(), fault.message()));
        }
    }

    private void take(DemandTable.DemandRow row, int index) {
        if (!row.time().equals(lastText)) {
            lastText = row.time();
            lastTime = Instants.parse(lastText);
            if (lastTime.isPresent() && !Instants.hasOffset(lastText)) {
                warnings.add(
                        "TIME_WITHOUT_OFFSET",
                        "/demand/" + index + "/time",
                        () -> quote(row.time())
                                + " was taken for UTC. If it is local time, add its offset, such as +01:00.");
            }
        }
        if (lastTime.isEmpty()) {
            faults.add("/demand/" + index + "/time", PeriodRange.notATime("time", row.time()));
        } else if (row.tasks() < 0) {
            faults.add("/demand/" + index + "/tasks", "tasks is " + Wording.number(row.tasks()) + ". Give 0 or more.");
        } else {
            sink.row(lastTime.get(), row.user(), row.service(), row.tasks(), () -> "/demand/" + index);
        }
    }
}
