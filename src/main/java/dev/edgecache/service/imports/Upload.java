package dev.edgecache.service.imports;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.web.BoundedStream;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.support.HeapMeter;
import dev.edgecache.support.Wording;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;

/** The parts of a multipart body. They are streamed under the limits and the heap budget, and never touch the disk. */
final class Upload {
    private static final String DEFAULTS = "defaults";
    private static final List<String> NAMES = Stream.concat(
                    Part.uploaded().stream().map(Part::toString), Stream.of(DEFAULTS))
            .toList();
    private static final String EXAMPLE = "as with curl -F baseStations=@sites.csv -F defaults=@defaults.json.";
    private static final int PART_HEADER_BYTES = 8192;
    /** A growing buffer and its final copy. */
    private static final int COPIES = 3;

    private final Map<String, byte[]> parts = new HashMap<>();
    private final Limits limits;
    private final HeapMeter heap;
    private long bytes;

    private Upload(Limits limits, HeapMeter heap) {
        this.limits = limits;
        this.heap = heap;
    }

    static Upload read(HttpServletRequest http, Limits limits, HeapMeter heap) {
        if (!StringUtils.startsWithIgnoreCase(http.getContentType(), "multipart/form-data")) {
            throw new RefusalException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "The Content-Type is " + quote(String.valueOf(http.getContentType()))
                            + ". Send multipart/form-data, " + EXAMPLE);
        } else if (http.getContentLengthLong() > limits.bodySize().toBytes()) {
            throw BoundedStream.tooLarge(limits);
        }
        Upload upload = new Upload(limits, heap);
        try {
            upload.readParts(http);
        } catch (IOException | IllegalArgumentException e) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST,
                    "",
                    "The multipart body cannot be read (" + Wording.printable(String.valueOf(e.getMessage()), 120)
                            + "). Send all of it, and let the client set the Content-Type, " + EXAMPLE);
        }
        return upload;
    }

    Optional<byte[]> file(Part part) {
        return Optional.ofNullable(parts.get(part.toString()));
    }

    Optional<byte[]> defaults() {
        return Optional.ofNullable(parts.get(DEFAULTS));
    }

    private void readParts(HttpServletRequest http) throws IOException {
        FileUpload parser = new FileUpload();
        parser.setPartHeaderSizeMax(PART_HEADER_BYTES);
        parser.setHeaderEncoding("UTF-8");
        FileItemIterator items = parser.getItemIterator(new ServletRequestContext(http) {
            @Override
            public InputStream getInputStream() throws IOException {
                return BoundedStream.inflated(super.getInputStream(), limits);
            }
        });
        Set<String> seen = new HashSet<>();
        while (items.hasNext()) {
            FileItemStream item = items.next();
            String name = item.getFieldName();
            if (!NAMES.contains(name)) {
                throw refusal(
                        name,
                        "There is no part " + quote(name) + "." + Wording.suggestion(name, NAMES) + " Use "
                                + String.join(", ", NAMES) + ".");
            } else if (!seen.add(name)) {
                throw refusal(name, "The part " + quote(name) + " is repeated. Join the files, and send it once.");
            }
            byte[] content = content(item);
            // A browser sends a file input that was left empty as a part with no content and no file name.
            if (content.length > 0 || StringUtils.hasText(item.getName())) {
                parts.put(name, content);
            }
        }
    }

    private byte[] content(FileItemStream item) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        byte[] buffer = new byte[16 << 10];
        InputStream in = BoundedStream.inflated(item.openStream(), limits);
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            bytes += read;
            if (bytes > Math.min(limits.bodySize().toBytes(), Integer.MAX_VALUE / 2)) {
                throw BoundedStream.tooLarge(limits);
            }
            heap.charge((long) COPIES * read);
            content.write(buffer, 0, read);
        }
        return content.toByteArray();
    }

    private static RefusalException refusal(String part, String message) {
        return new RefusalException(
                HttpStatus.UNPROCESSABLE_CONTENT, "/" + Faults.token(Wording.printable(part, 80)), message);
    }
}
