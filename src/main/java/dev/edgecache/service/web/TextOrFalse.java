package dev.edgecache.service.web;

import dev.edgecache.service.web.binding.FalseForNone;
import org.jspecify.annotations.Nullable;

/** A setting that is either text, or {@code false} to turn something off. Then {@code text} is null. */
@FalseForNone
public record TextOrFalse(@Nullable String text) {}
