package dev.edgecache.service.imports;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.service.imports.files.Conversion;
import dev.edgecache.service.imports.files.Part;
import dev.edgecache.service.web.BoundedStream;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.support.Wording;
import jakarta.servlet.http.HttpServletRequest;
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

    private final Map<String, byte[]> parts = new HashMap<>();

    private Upload() {}

    static Upload read(HttpServletRequest http, Intake intake, Conversion conversion) {
        if (!StringUtils.startsWithIgnoreCase(http.getContentType(), "multipart/form-data")) {
            throw new RefusalException(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "",
                    "The Content-Type is " + quote(String.valueOf(http.getContentType()))
                            + ". Send multipart/form-data, " + EXAMPLE);
        }
        Upload upload = new Upload();
        try {
            upload.readParts(http, intake.body(http), conversion);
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

    private void readParts(HttpServletRequest http, InputStream body, Conversion conversion) throws IOException {
        FileUpload parser = new FileUpload();
        parser.setPartHeaderSizeMax(PART_HEADER_BYTES);
        parser.setHeaderEncoding("UTF-8");
        FileItemIterator items = parser.getItemIterator(new ServletRequestContext(http) {
            @Override
            public InputStream getInputStream() throws IOException {
                return BoundedStream.inflated(body, conversion.limits());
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
            byte[] content = conversion.bytes(item.openStream());
            // A browser sends a file input that was left empty as a part with no content and no file name.
            if (content.length > 0 || StringUtils.hasText(item.getName())) {
                parts.put(name, content);
            }
        }
    }

    private static RefusalException refusal(String part, String message) {
        return new RefusalException(
                HttpStatus.UNPROCESSABLE_CONTENT, "/" + Faults.token(Wording.printable(part, 80)), message);
    }
}
