package dev.edgecache.service.imports.files;

import dev.edgecache.service.web.BoundedStream;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestHeap;
import java.io.IOException;
import java.io.InputStream;

/** Reserves heap for bytes before a parser gets them: enough for the most that it holds at one time. */
final class MeteredStream extends InputStream {
    private final Limits limits;
    private final int heapPerByte;
    private InputStream source = InputStream.nullInputStream();
    private long left;
    private long held;
    private long reserved;
    private boolean skipping;

    MeteredStream(int heapPerByte, Limits limits) {
        this.limits = limits;
        this.heapPerByte = heapPerByte;
        this.left = Math.min(limits.bodySize().toBytes(), Integer.MAX_VALUE / 2);
    }

    /** Goes on with another source. All of them together are held to the limit on a body's size. */
    MeteredStream over(InputStream next) {
        source = next;
        held = 0;
        reserved = 0;
        return this;
    }

    /** Lets go of what was read so far, and says whether the parser holds what it reads from here on, or only skips it. */
    void hold(boolean holding) {
        held = 0;
        skipping = !holding;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = source.read(buffer, offset, length);
        left -= Math.max(read, 0);
        held += skipping ? 0 : Math.max(read, 0);
        if (left < 0) {
            throw BoundedStream.tooLarge(limits);
        } else if (held > reserved) {
            RequestHeap.reserve(heapPerByte * (held - reserved));
            reserved = held;
        }
        return read;
    }
}
