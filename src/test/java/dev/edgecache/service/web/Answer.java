package dev.edgecache.service.web;

import java.net.http.HttpHeaders;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the service answered. */
public record Answer(int status, HttpHeaders headers, String text) {
    public JsonNode json() {
        return JsonMapper.shared().readTree(text);
    }

    /** The header's first value, or nothing. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    public List<String> pointers() {
        return json().path("errors").findValuesAsString("pointer");
    }

    /** The messages of a refusal, one a line. */
    public String messages() {
        return String.join("\n", json().path("errors").findValuesAsString("message"));
    }

    @Override
    public String toString() {
        return status + " " + text.substring(0, Math.min(text.length(), 2000));
    }
}
