package dev.edgecache.service.web.server;

import java.util.Collection;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.stereotype.Component;

/**
 * Ends the process when a thread dies that nothing replaces, most often for lack of heap. The service would live on and
 * answer nothing, whereas a restart loses nothing.
 */
@Component
final class VitalThreads implements ApplicationListener<ApplicationReadyEvent> {
    /** As the JVM's own with {@code -XX:+ExitOnOutOfMemoryError}. */
    static final int EXIT_STATUS = 3;

    private static final Logger LOG = LoggerFactory.getLogger(VitalThreads.class);
    private static final Pattern VITAL = Pattern.compile("https?-.*-(Poller|Acceptor)|plan-watch");

    @Override
    public void onApplicationEvent(ApplicationReadyEvent ready) {
        // Not exit(): shutdown hooks may wait for the thread that has died.
        guard(Thread.getAllStackTraces().keySet(), Runtime.getRuntime()::halt);
    }

    static void guard(Collection<Thread> threads, IntConsumer exit) {
        for (Thread thread : threads) {
            if (VITAL.matcher(thread.getName()).matches()) {
                thread.setUncaughtExceptionHandler((dead, cause) -> {
                    try {
                        LOG.error("Exiting, since the thread {} has died", dead.getName(), cause);
                    } finally {
                        exit.accept(EXIT_STATUS);
                    }
                });
            }
        }
    }
}
