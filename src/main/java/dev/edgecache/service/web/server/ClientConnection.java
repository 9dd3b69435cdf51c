package dev.edgecache.service.web.server;

import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.function.BooleanSupplier;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** The connection of a client that waits for an answer. */
public final class ClientConnection {
    static final String SOCKET = ClientConnection.class.getName();

    private final @Nullable SocketWrapperBase<?> socket;

    private ClientConnection(@Nullable SocketWrapperBase<?> socket) {
        this.socket = socket;
    }

    public static ClientConnection ofThisRequest() {
        return new ClientConnection((SocketWrapperBase<?>)
                RequestContextHolder.currentRequestAttributes().getAttribute(SOCKET, RequestAttributes.SCOPE_REQUEST));
    }

    /**
     * Whether the client has closed its side. It never blocks, and may be called on any thread.
     *
     * @param unanswered whether the request is still open; after that, what arrives belongs to the next one
     */
    public boolean hasHungUp(BooleanSupplier unanswered) {
        if (socket == null) {
            return false;
        }
        Lock lock = socket.getLock();
        if (!lock.tryLock()) {
            return false;
        }
        try {
            if (!socket.isClosed() && unanswered.getAsBoolean()) {
                // This throws at the end of the stream, and leaves a pipelined request in Tomcat's buffer.
                socket.isReadyForRead();
            }
            return socket.isClosed();
        } catch (IOException closed) {
            return true;
        } finally {
            lock.unlock();
        }
    }
}
