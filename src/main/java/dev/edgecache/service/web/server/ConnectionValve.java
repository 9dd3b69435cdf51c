package dev.edgecache.service.web.server;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.coyote.InputBuffer;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.http.HttpHeaders;

/**
 * Keeps slow clients from holding Tomcat's threads. Every body is paced, also one that nobody reads. Only three
 * quarters of the threads are seats in which a body may take its time, so the probes always find one.
 */
final class ConnectionValve extends ValveBase {
    private final UploadSettings settings;
    private final Semaphore seats;
    private final long mostDiscarded;

    ConnectionValve(UploadSettings settings, TomcatServerProperties tomcat) {
        super(true);
        this.settings = settings;
        this.seats = new Semaphore(Math.max(1, tomcat.getThreads().getMax() * 3 / 4));
        long swallowed = tomcat.getMaxSwallowSize().toBytes();
        this.mostDiscarded = swallowed < 0 ? Long.MAX_VALUE : swallowed;
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
        org.apache.coyote.Request exchange = request.getCoyoteRequest();
        SocketWrapperBase<?> socket = ConnectionProtocol.socketOf(exchange);
        request.setAttribute(ClientConnection.SOCKET, socket);
        InputBuffer unpaced = exchange.getInputBuffer();
        try (PacedBody body = new PacedBody(unpaced, socket, settings, seats)) {
            exchange.setInputBuffer(body);
            getNext().invoke(request, response);
            if (socket != null && hasBody(exchange) && !exchange.isFinished() && !discardRest(request, response)) {
                exchange.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
            }
        } finally {
            exchange.setInputBuffer(unpaced);
        }
    }

    private static boolean hasBody(org.apache.coyote.Request exchange) {
        return exchange.getContentLengthLong() > 0 || exchange.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
    }

    /**
     * A client that is still sending only sees its answer if the rest of the body is taken off the wire. Tomcat would
     * do that at any pace.
     */
    private boolean discardRest(Request request, Response response) {
        org.apache.coyote.Request exchange = request.getCoyoteRequest();
        try {
            if (!request.isAsync()) {
                response.finishResponse();
            }
            if (exchange.isExceptionPresent()) {
                return false;
            }
            Discard discard = new Discard();
            for (long left = mostDiscarded; left >= 0; ) {
                int bytes = exchange.doRead(discard);
                if (bytes < 0) {
                    return true;
                }
                left -= bytes;
            }
            return false;
        } catch (IOException tooSlowOrGone) {
            return false;
        }
    }

    private static final class Discard implements ApplicationBufferHandler {
        private ByteBuffer buffer = ByteBuffer.allocate(0);

        @Override
        public void setByteBuffer(ByteBuffer buffer) {
            this.buffer = buffer;
        }

        @Override
        public ByteBuffer getByteBuffer() {
            return buffer;
        }

        @Override
        public void expand(int size) {}
    }
}
