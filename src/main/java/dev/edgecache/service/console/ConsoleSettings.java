package dev.edgecache.service.console;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The map's background. Anyone who can open the console can read these.
 *
 * @param tileUrl a template such as {@code https://tiles.example.org/{z}/{x}/{y}.png}; without one the map has no tiles
 * @param tileAttribution the credit that the tiles' provider asks for, as plain text
 */
@ConfigurationProperties("planner.console")
record ConsoleSettings(@Nullable String tileUrl, @Nullable String tileAttribution) {

    /** Leaflet fails on a placeholder that it does not know. */
    private static final Pattern TEMPLATE = Pattern.compile(
            "(?<origin>https?://(\\{s}\\.)?[A-Za-z0-9.-]+(:\\d+)?)(?=.*\\{z})(?=.*\\{x})(?=.*\\{-?y})/([^\\s{}]|\\{([zxyrs]|-y)})+");

    ConsoleSettings {
        tileUrl = tileUrl == null || tileUrl.isBlank() ? null : tileUrl.strip();
        if (tileUrl != null && !TEMPLATE.matcher(tileUrl).matches()) {
            throw new IllegalArgumentException("planner.console.tile-url is \"" + tileUrl
                    + "\". Give a URL with {z}, {x} and {y}, such as https://tiles.example.org/{z}/{x}/{y}.png.");
        }
    }

    /** Where the tiles come from, as a content security policy writes it. */
    Optional<String> tileSource() {
        return Optional.ofNullable(tileUrl)
                .map(TEMPLATE::matcher)
                .filter(Matcher::matches)
                .map(url -> url.group("origin").replace("{s}", "*"));
    }
}
