package dev.edgecache.service.jobs.store;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in the list of plans. It stays valid when plans come and go, even the one that it names. */
public record Cursor(long createdAtMillis, String id) {
    private static final Pattern TEXT = Pattern.compile("(\\d{1,18})_([0-9a-f-]{36})");

    public static Cursor at(JobRow plan) {
        return new Cursor(plan.createdAt().toEpochMilli(), plan.id());
    }

    public static Optional<Cursor> parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? Optional.of(new Cursor(Long.parseLong(parts.group(1)), parts.group(2)))
                : Optional.empty();
    }

    public String text() {
        return createdAtMillis + "_" + id;
    }
}
