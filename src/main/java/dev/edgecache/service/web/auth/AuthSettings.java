package dev.edgecache.service.web.auth;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings under {@code planner.auth}. No message from here holds a key.
 *
 * @param apiKeys by the caller's name
 * @param allowRemote whether to listen beyond loopback with no authentication
 * @param allowedHosts the names under which the service answers with no authentication, besides its local ones
 */
@ConfigurationProperties(prefix = "planner.auth", ignoreUnknownFields = false)
public record AuthSettings(
        @DefaultValue("none") Mode mode,
        @DefaultValue Map<String, String> apiKeys,
        @DefaultValue("false") boolean allowRemote,
        @DefaultValue List<String> allowedHosts) {

    private static final Pattern SENDABLE = Pattern.compile("[!-~]+");

    public enum Mode {
        NONE,
        API_KEY,
        OIDC
    }

    public AuthSettings {
        if (mode == Mode.API_KEY && apiKeys.isEmpty()) {
            throw new IllegalArgumentException(
                    "planner.auth.mode is api-key, but there is no key. Set planner.auth.api-keys.NAME, or PLANNER_AUTH_APIKEYS_NAME.");
        }
        if (mode != Mode.API_KEY && !apiKeys.isEmpty()) {
            throw new IllegalArgumentException(
                    "planner.auth.api-keys is set, but would not be checked. Set planner.auth.mode=api-key, or remove the keys.");
        }
        apiKeys = normalised(apiKeys);
    }

    /** Environment variables lose a name's case, and a key from a file often ends in a line break. */
    private static Map<String, String> normalised(Map<String, String> given) {
        Map<String, String> keys = new HashMap<>();
        given.forEach((name, value) -> {
            String key = value.strip();
            String setting = "planner.auth.api-keys." + name;
            if (!SENDABLE.matcher(key).matches()) {
                throw new IllegalArgumentException(
                        setting + " cannot be sent in a header. Give one or more ASCII characters with no space.");
            }
            if (keys.containsValue(key) || keys.put(name.toLowerCase(Locale.ROOT), key) != null) {
                throw new IllegalArgumentException(
                        setting + " has the name or the key of another entry. Give each caller its own.");
            }
        });
        return Map.copyOf(keys);
    }

    @Override
    public String toString() {
        return "AuthSettings[mode=" + mode + ", callers=" + apiKeys.keySet() + "]";
    }
}
