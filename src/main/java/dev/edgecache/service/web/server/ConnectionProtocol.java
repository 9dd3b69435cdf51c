package dev.edgecache.service.web.server;

import java.io.IOException;
import org.apache.coyote.Processor;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.coyote.http11.Http11Processor;
import org.apache.tomcat.util.net.AbstractEndpoint.Handler.SocketState;
import org.apache.tomcat.util.net.SocketWrapperBase;
import org.jspecify.annotations.Nullable;

/** Tomcat's HTTP/1.1, with each request's socket made known. The servlet API can neither time a read nor see a hang-up. */
public final class ConnectionProtocol extends Http11NioProtocol {
    /** Tomcat keeps notes 0 to 8 of a request for itself. */
    private static final int SOCKET_NOTE = 20;

    /** Null under HTTP/2. */
    static @Nullable SocketWrapperBase<?> socketOf(org.apache.coyote.Request request) {
        return (SocketWrapperBase<?>) request.getNote(SOCKET_NOTE);
    }

    @Override
    protected Processor createProcessor() {
        return new Http11Processor(this, getAdapter()) {
            @Override
            public SocketState service(SocketWrapperBase<?> socket) throws IOException {
                getRequest().setNote(SOCKET_NOTE, socket);
                return super.service(socket);
            }
        };
    }
}
