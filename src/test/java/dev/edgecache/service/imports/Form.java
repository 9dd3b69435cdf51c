package dev.edgecache.service.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.ApiClient;
import dev.edgecache.service.web.Draft;
import java.io.ByteArrayOutputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** A multipart body for {@code /v1/imports}. */
record Form(Map<String, byte[]> parts) {
    static final String TYPE = "multipart/form-data; boundary=cut-here";
    /** Two services of weights 3 and 1, and all that a station needs. */
    static final Draft DEFAULTS = Draft.of(
            "{baseStations: {unitCost: 1, capacity: {slots: 1}}, catalogue: [{id: 'tiles', weight: 3}, {id: 'voice'}], cloud: {unitCost: 5}}");

    static Form of(String stations) {
        return new Form(Map.of()).with("baseStations", stations).with("defaults", DEFAULTS.bytes());
    }

    Form with(String part, String text) {
        return with(part, text.getBytes(UTF_8));
    }

    Form with(String part, byte[] content) {
        Map<String, byte[]> more = new LinkedHashMap<>(parts);
        more.put(part, content);
        return new Form(more);
    }

    Form without(String part) {
        Map<String, byte[]> fewer = new LinkedHashMap<>(parts);
        fewer.remove(part);
        return new Form(fewer);
    }

    /** With edits to the usual defaults, such as {@code /baseStations/tasks=4}. */
    Form defaults(String edits) {
        return with("defaults", DEFAULTS.edited(edits).bytes());
    }

    byte[] bytes() {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        parts.forEach((name, content) -> {
            body.writeBytes(
                    ("--cut-here\r\nContent-Disposition: form-data; name=\"" + name + "\"; filename=\"f\"\r\n\r\n")
                            .getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        });
        body.writeBytes("--cut-here--\r\n".getBytes(UTF_8));
        return body.toByteArray();
    }

    Answer send(ApiClient api) {
        return api.post("/v1/imports", bytes(), "Content-Type", TYPE);
    }
}
