package dev.edgecache.cli;

import dev.edgecache.planning.Progress;
import java.util.Locale;
import java.util.function.Supplier;

/** One line on the terminal that rewrites itself, at most ten times a second. */
final class ProgressLine implements AutoCloseable {
    private static final long PAUSE_NANOS = 100_000_000;

    private final Streams streams;
    private long shownAt = System.nanoTime();
    private int width;

    ProgressLine(Streams streams) {
        this.streams = streams;
    }

    void show(Supplier<String> text) {
        if (streams.showsProgress() && System.nanoTime() - shownAt >= PAUSE_NANOS) {
            shownAt = System.nanoTime();
            print(text.get());
        }
    }

    void show(Progress progress) {
        show(() -> describe(progress));
    }

    private static String describe(Progress progress) {
        String cost =
                progress.bestCost() == null ? "" : String.format(Locale.ROOT, ", best cost %,.2f", progress.bestCost());
        return String.format(
                Locale.ROOT,
                "%3.0f%% %s%s",
                100 * progress.fraction(),
                progress.phase().toLowerCase(Locale.ROOT),
                cost);
    }

    /** Clears the line, so that other output can take its place. */
    @Override
    public void close() {
        if (width > 0) {
            print("");
        }
    }

    private void print(String text) {
        streams.err().print("\r" + text + " ".repeat(Math.max(0, width - text.length())) + "\r");
        streams.err().flush();
        width = text.length();
    }
}
