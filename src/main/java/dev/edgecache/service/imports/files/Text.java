package dev.edgecache.service.imports.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;

/** A file as CSV, in the encoding that it turns out to have. It can be read any number of times. */
public final class Text {
    public enum Format {
        CSV,
        XLSX,
        GEOJSON
    }

    private final byte[] bytes;
    private final Charset charset;
    private final Format format;
    private final List<String> sheets;

    Text(byte[] bytes, Charset charset, Format format, List<String> sheets) {
        this.bytes = bytes;
        this.charset = charset;
        this.format = format;
        this.sheets = sheets;
    }

    public Format format() {
        return format;
    }

    public String encoding() {
        return charset.name();
    }

    /** A workbook's sheets, of which the first is this text. */
    public List<String> sheets() {
        return sheets;
    }

    Reader from(int offset) {
        Reader reader = new InputStreamReader(new ByteArrayInputStream(bytes), charset);
        try {
            reader.skip(offset);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reader;
    }

    String head(int mostBytes) {
        return new String(bytes, 0, Math.min(bytes.length, mostBytes), charset);
    }

    /** A cell without the visible and invisible space around it, and without the {@code ="007"} that guards zeros. */
    public static String bare(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        boolean guarded = to - from > 2 && cell.startsWith("=\"", from) && cell.indexOf('"', from + 2) == to - 1;
        return guarded ? cell.substring(from + 2, to - 1) : cell.substring(from, to);
    }

    /** Also a byte-order mark, a zero-width space and the end-of-file mark of DOS. */
    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B || c == 0x1A;
    }
}
