package dev.edgecache.service.networks.demand;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.service.imports.history.DemandSink;
import dev.edgecache.service.imports.history.Instants;
import dev.edgecache.service.web.RequestReader;
import dev.edgecache.service.web.binding.MayBeNaN;
import dev.edgecache.support.Wording;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Streams rows of demand in JSON. */
final class DemandJson {
    static final String FORM = "Send {\"demand\": [{time, user, service, tasks}]}, a table, or Prometheus's answer.";

    /** As {@link DemandTable.DemandRow}, whose tasks an answer always has. */
    record Row(
            String time,
            String user,
            String service,
            @MayBeNaN @Nullable Double tasks) {}

    private final JsonParser parser;
    private final RequestReader reader;
    private final ZoneId zone;
    private final DemandSink sink;
    private final Faults faults = new Faults();
    private String lastText = "";
    private Optional<Instant> lastTime = Optional.empty();

    DemandJson(JsonParser parser, RequestReader reader, ZoneId zone, DemandSink sink) {
        this.parser = parser;
        this.reader = reader;
        this.zone = zone;
        this.sink = sink;
    }

    /** Starts on the document's first name. */
    void read() {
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
            Row row = reader.bind(parser, Row.class, "", own);
            if (own.isEmpty()) {
                take(row, index);
            }
            own.list().forEach(fault -> faults.add(fault.pointer(), fault.message()));
        }
    }

    private void take(Row row, int index) {
        if (!row.time().equals(lastText)) {
            lastText = row.time();
            lastTime = Instants.parse(lastText, zone);
        }
        double tasks = row.tasks() == null ? Double.NaN : row.tasks();
        if (lastTime.isEmpty()) {
            faults.add("/demand/" + index + "/time", PeriodRange.notATime("time", row.time()));
        } else if (tasks < 0) {
            faults.add("/demand/" + index + "/tasks", "tasks is " + Wording.number(tasks) + ". Give 0 or more.");
        } else {
            sink.row(lastTime.get(), row.user(), row.service(), tasks, () -> "/demand/" + index);
        }
    }
}
