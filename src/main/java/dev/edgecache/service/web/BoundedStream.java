package dev.edgecache.service.web;

import dev.edgecache.scenario.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** A body that is refused as soon as it passes the limit on its size. */
public final class BoundedStream extends ProxyInputStream {
    private final Limits limits;
    private long left;

    BoundedStream(InputStream source, Limits limits) {
        super(source);
        this.limits = limits;
        this.left = limits.bodySize().toBytes();
    }

    /** Inflates the body if it starts as gzip does, which no JSON or CSV does. Both sizes are bounded. */
    public static InputStream inflated(InputStream body, Limits limits) throws IOException {
        PushbackInputStream sent = new PushbackInputStream(new BoundedStream(body, limits), 2);
        byte[] start = sent.readNBytes(2);
        sent.unread(start);
        boolean gzip = start.length == 2 && start[0] == 0x1f && start[1] == (byte) 0x8b;
        return gzip ? new BoundedStream(new GZIPInputStream(sent, 8192), limits) : sent;
    }

    public static TooLargeException tooLarge(Limits limits) {
        return new TooLargeException(
                "",
                "The body is too large: after inflating, "
                        + Limits.past(Limits.mebibytes(limits.bodySize().toBytes()), "body-size")
                        + " Send less, or raise the limit.");
    }

    /** How many times longer the whole is than what has been read. It discards the rest to find out. */
    double wholeOverRead() {
        long size = limits.bodySize().toBytes();
        long read = size - left;
        try {
            transferTo(OutputStream.nullOutputStream());
        } catch (IOException closedOrGone) {
            // What has come is all that is known.
        }
        return read == 0 ? 1 : (size - left) / (double) read;
    }

    /** Never 0, or Java 17's gzip reader would stop at the end of a member whose successor is still on its way. */
    @Override
    public int available() {
        return 1;
    }

    @Override
    protected void afterRead(int bytes) {
        left -= Math.max(bytes, 0);
        if (left < 0) {
            throw tooLarge(limits);
        }
    }
}
