package dev.edgecache.service.imports.files;

import com.glaforge.i18n.io.SmartEncodingInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A file's characters: Unicode if its bytes are, or else in the encoding that was given. */
final class Text {
    static final Charset WINDOWS = Charset.forName("windows-1252");
    /** The library leaves the last bytes of its buffer unread. */
    private static final int SLACK = 8;

    private final byte[] bytes;
    private final Charset charset;

    Text(byte[] bytes, @Nullable String given) throws IOException {
        this.bytes = bytes;
        this.charset = new SmartEncodingInputStream(
                        bytes(), bytes.length + SLACK, given == null ? WINDOWS : Charset.forName(given), given != null)
                .getEncoding();
    }

    Charset charset() {
        return charset;
    }

    InputStream bytes() {
        return new ByteArrayInputStream(bytes);
    }

    BufferedReader reader() {
        return new BufferedReader(new InputStreamReader(bytes(), charset));
    }

    String head(int mostBytes) {
        return new String(bytes, 0, Math.min(bytes.length, mostBytes), charset);
    }
}
