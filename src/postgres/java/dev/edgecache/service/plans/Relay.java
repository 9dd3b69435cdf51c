package dev.edgecache.service.plans;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands between one replica and the database, so that a test can cut that replica off. */
final class Relay implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Socket> open = new ArrayList<>();
    private final String url;
    private final URI server;
    private boolean cut;

    Relay(String jdbcUrl) throws IOException {
        server = URI.create(jdbcUrl.substring("jdbc:".length()));
        url = jdbcUrl.replace("//" + server.getRawAuthority(), "//127.0.0.1:" + door.getLocalPort());
        threads.execute(this::acceptAll);
    }

    String url() {
        return url;
    }

    synchronized void cut() throws IOException {
        cut = true;
        for (Socket socket : open) {
            socket.close();
        }
    }

    synchronized void mend() {
        cut = false;
    }

    private void acceptAll() {
        try {
            while (true) {
                connect(door.accept());
            }
        } catch (IOException closed) {
            threads.shutdown();
        }
    }

    private synchronized void connect(Socket replica) throws IOException {
        if (cut) {
            replica.close();
            return;
        }
        Socket database = new Socket();
        database.connect(new InetSocketAddress(server.getHost(), server.getPort() < 0 ? 5432 : server.getPort()));
        open.addAll(List.of(replica, database));
        threads.execute(() -> copy(replica, database));
        threads.execute(() -> copy(database, replica));
    }

    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException cut) {
            // Closing both ends passes it on.
        }
    }

    @Override
    public void close() throws IOException {
        door.close();
        cut();
    }
}
