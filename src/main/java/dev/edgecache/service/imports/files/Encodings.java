package dev.edgecache.service.imports.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a file's character encoding: Unicode if its bytes are, or else the one that was given, or else Windows-1252. */
final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<String> OTHERS = List.of("GBK", "Shift_JIS", "EUC-KR", "Big5", "windows-1251");
    /** In a Latin script, letters with accents seldom follow each other. */
    private static final Pattern NOT_LATIN = Pattern.compile("[^\\x00-\\x7F]{4}");

    private Encodings() {}

    static Text decode(Part part, byte[] bytes, @Nullable String given, Conversion conversion) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        Charset charset = unicode(start);
        long line = firstUnreadableLine(bytes, charset);
        if (line > 0 && charset.equals(UTF_8) && !start.startsWith("efbbbf")) {
            charset = given == null ? WINDOWS : Charset.forName(given);
            if (given == null) {
                conversion.warn(
                        "NOT_UTF8",
                        new Place(part, line, null),
                        "this is not UTF-8, so the file was read as Windows-1252." + advice(part, bytes));
            }
            line = firstUnreadableLine(bytes, charset);
        }
        if (line > 0) {
            throw conversion.fatal(
                    new Place(part, line, null),
                    "this is not text in UTF-8, UTF-16 or " + (given == null ? "Windows-1252" : given) + "."
                            + advice(part, bytes));
        }
        return new Text(bytes, charset, Text.Format.CSV, List.of());
    }

    private static String advice(Part part, byte[] bytes) {
        String remedy = " If letters come out wrong, save it as CSV UTF-8, or set " + part.setting("encoding");
        boolean latin = !NOT_LATIN
                .matcher(new String(bytes, 0, Math.min(bytes.length, 1 << 16), WINDOWS))
                .find();
        List<String> fitting = OTHERS.stream()
                .filter(name ->
                        !latin && Charset.isSupported(name) && firstUnreadableLine(bytes, Charset.forName(name)) == 0)
                .toList();
        return remedy
                + (fitting.isEmpty()
                        ? ", as in windows-1250."
                        : ". These fit its bytes: " + String.join(", ", fitting) + ".");
    }

    /** By the byte-order mark, or else by where an ASCII letter has its zeros. */
    private static Charset unicode(String start) {
        if (start.equals("fffe0000")) {
            return Charset.forName("UTF-32LE");
        } else if (start.equals("0000feff")) {
            return Charset.forName("UTF-32BE");
        } else if (start.matches("fffe.*|..00..00")) {
            return UTF_16LE;
        }
        return start.matches("feff.*|00..00..") ? UTF_16BE : UTF_8;
    }

    /** The line of the first NUL or of the first bytes that are no character, or 0. */
    private static long firstUnreadableLine(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        long line = 1;
        char last = ' ';
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
            for (int i = 0; i < out.position(); i++) {
                char c = out.get(i);
                if (c == 0) {
                    return line;
                }
                line += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
                last = c;
            }
        } while (result.isOverflow());
        return result.isError() ? line : 0;
    }
}
