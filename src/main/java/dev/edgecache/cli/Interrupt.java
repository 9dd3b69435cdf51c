package dev.edgecache.cli;

import dev.edgecache.planning.Progress;
import dev.edgecache.planning.Supervision;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Turns Ctrl-C into a request to stop, and keeps the process alive until the command has written what it has. */
class Interrupt {
    private final AtomicBoolean requested = new AtomicBoolean();
    private final CompletableFuture<Integer> status = new CompletableFuture<>();

    /** Until this is called there is nothing to save, and Ctrl-C ends the process at once. */
    void catchFromNowOn() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            requested.set(true);
            // Only halting can set the status once a signal has begun the shutdown.
            Runtime.getRuntime().halt(status.join());
        }));
    }

    boolean isRequested() {
        return requested.get();
    }

    /** For work that starts now, and may take an hour. */
    Supervision supervision(Consumer<Progress> progress) {
        return new Supervision(System.nanoTime(), Duration.ofHours(1), this::isRequested, progress);
    }

    void finished(int exitStatus) {
        status.complete(exitStatus);
    }
}
