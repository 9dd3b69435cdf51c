package dev.edgecache.service.web.server;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.coyote.InputBuffer;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/**
 * One request's body, which times out if it comes too slowly. The client has a credit of time, which waiting for it
 * uses up and each byte restores.
 */
final class PacedBody implements InputBuffer, AutoCloseable {
    /** All the waiting that a body gets while every seat is taken. One that is sent at once needs far less. */
    private static final long WITHOUT_SEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final InputBuffer source;
    private final @Nullable SocketWrapperBase<?> socket;
    private final UploadSettings settings;
    private final Semaphore seats;
    private boolean seated;
    private long creditNanos;
    private long waitedNanos;

    PacedBody(InputBuffer source, @Nullable SocketWrapperBase<?> socket, UploadSettings settings, Semaphore seats) {
        this.source = source;
        this.socket = socket;
        this.settings = settings;
        this.seats = seats;
        this.creditNanos = settings.pause().toNanos();
    }

    @Override
    public int doRead(ApplicationBufferHandler handler) throws IOException {
        seated = seated || seats.tryAcquire();
        long allowed = seated ? settings.deadline().toNanos() : WITHOUT_SEAT_NANOS;
        long leftMs = TimeUnit.NANOSECONDS.toMillis(Math.min(creditNanos, allowed - waitedNanos));
        if (leftMs <= 0) {
            throw new SocketTimeoutException("The body comes too slowly");
        }
        long started = System.nanoTime();
        int bytes = read(handler, leftMs);
        long waited = System.nanoTime() - started;
        double earned = 1e9 * Math.max(bytes, 0) / (double) settings.leastRate().toBytes();
        waitedNanos += waited;
        creditNanos = (long) Math.min((double) settings.pause().toNanos(), (double) (creditNanos - waited) + earned);
        return bytes;
    }

    private int read(ApplicationBufferHandler handler, long timeoutMs) throws IOException {
        if (socket == null) {
            return source.doRead(handler);
        }
        long usual = socket.getReadTimeout();
        socket.setReadTimeout(timeoutMs);
        try {
            return source.doRead(handler);
        } finally {
            socket.setReadTimeout(usual);
        }
    }

    @Override
    public int available() {
        return source.available();
    }

    @Override
    public void close() {
        if (seated) {
            seated = false;
            seats.release();
        }
    }
}
