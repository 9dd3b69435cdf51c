package dev.edgecache.service.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.GZIPOutputStream;
import tools.jackson.core.JsonPointer;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A request to edit by JSON pointer. Values are JSON that may use single quotes and bare keys. */
public record Draft(JsonNode root) {
    private static final JsonMapper LENIENT = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    public static Draft of(String json) {
        return new Draft(LENIENT.readTree(json));
    }

    /**
     * Two stations in each other's range, with room for one service each, and a user at each. A task costs 8 in the
     * cloud, 2 at {@code hill} and 3 at {@code vale}. It draws no warning.
     */
    public static Draft village() {
        return of("""
                {scenario: {
                  services: [{id: 'tiles', size: {diskGb: 2}, benefit: 9, fetchCost: 1},
                             {id: 'voice', size: {diskGb: 3}, benefit: 9, fetchCost: 1}],
                  baseStations: [{id: 'hill', position: {x: 0, y: 0}, unitCost: 2, capacity: {diskGb: 3}},
                                 {id: 'vale', position: {x: 60, y: 0}, unitCost: 3, capacity: {diskGb: 3}}],
                  users: [{id: 'farm', position: {x: 10, y: 0}, demand: {tiles: 7, voice: 2}},
                          {id: 'mill', position: {x: 50, y: 0}, demand: {tiles: 4, voice: 3}}],
                  cloud: {unitCost: 8}}}""");
    }

    /** A copy with this value set, or appended one past the end of a list. Missing objects on the way are made. */
    public Draft with(String pointer, String json) {
        JsonNode copy = root.deepCopy();
        JsonPointer at = JsonPointer.compile(pointer);
        JsonNode value = LENIENT.readTree(json);
        if (copy.at(at.head()) instanceof ArrayNode list) {
            int index = at.last().getMatchingIndex();
            if (index == list.size()) {
                list.add(value);
            } else {
                list.set(index, value);
            }
        } else {
            ((ObjectNode) copy).withObject(at.head()).set(at.last().getMatchingProperty(), value);
        }
        return new Draft(copy);
    }

    /** Applies edits such as {@code stations/0/unitCost=3; /strategy='x'}. Relative paths start at the scenario. */
    public Draft edited(String edits) {
        Draft draft = this;
        for (String edit : edits.split(";", -1)) {
            int equals = edit.indexOf('=');
            draft = draft.with(pointer(edit.substring(0, equals).strip()), edit.substring(equals + 1));
        }
        return draft;
    }

    public static String pointer(String path) {
        return path.startsWith("/") ? path : "/scenario/" + path.replaceFirst("^stations", "baseStations");
    }

    public static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public byte[] bytes() {
        return LENIENT.writeValueAsBytes(root);
    }

    @Override
    public String toString() {
        return LENIENT.writeValueAsString(root);
    }
}
