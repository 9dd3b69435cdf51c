package dev.edgecache.web;

import org.jspecify.annotations.Nullable;

/** A setting that is either text, or {@code false} to turn something off. Then {@code text} is null. */
public record TextOrFalse(@Nullable String text) {}
