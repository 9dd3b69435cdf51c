package dev.edgecache.service.imports.files;

import java.util.function.Consumer;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Walks JSON in another system's format, of which only some members matter. */
public final class JsonMembers {
    private JsonMembers() {}

    /** Calls the action on the value of each member of the object here. What it leaves unread is skipped. */
    public static void forEach(JsonParser json, Consumer<String> action) {
        if (!json.hasToken(JsonToken.START_OBJECT)) {
            json.skipChildren();
            return;
        }
        for (String name = json.nextName(); name != null; name = json.nextName()) {
            json.nextToken();
            action.accept(name);
            json.skipChildren();
        }
    }
}
