package dev.edgecache.service.imports.files;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.web.BoundedStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Holds a workbook to the limits before it is read, since its reader has none. That holds a sheet a row at a time, and
 * the shared strings and all else whole. Any entry may be a sheet, whatever its name.
 */
final class WorkbookSize {
    /** Heap for each byte of XML that the reader holds: the parser's characters, a builder and the string. */
    private static final int HELD_BYTES = 4;

    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");
    /** What the reader collects from the entries that are no sheets. */
    private static final Set<String> COLLECTED = Set.of("si", "sheet", "Relationship", "xf", "numFmt");

    private final Conversion conversion;
    private final XMLInputFactory factory = XMLInputFactory.newFactory();
    private long left;

    WorkbookSize(Conversion conversion) {
        this.conversion = conversion;
        this.left = conversion.limits().bodySize().toBytes();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    /** Gives the names of the archive's entries. */
    List<String> check(byte[] file) throws IOException {
        // The directory of an archive of empty entries is several times its size.
        conversion.heap().charge((long) HELD_BYTES * file.length);
        List<String> names = new ArrayList<>();
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                names.add(entry.getName());
                try (InputStream in = zip.getInputStream(entry)) {
                    scan(new Metered(in));
                }
            }
        }
        return names;
    }

    private void scan(Metered entry) throws IOException {
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(entry);
            boolean heldWhole = false;
            int openRows = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamReader.START_ELEMENT) {
                    heldWhole |= COLLECTED.contains(xml.getLocalName());
                    openRows += xml.getLocalName().equals("row") ? 1 : 0;
                    checkAddress(xml);
                } else if (event == XMLStreamReader.END_ELEMENT
                        && xml.getLocalName().equals("row")
                        && --openRows == 0
                        && !heldWhole) {
                    entry.held = 0;
                }
            }
        } catch (XMLStreamException asOfAPicture) {
            entry.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** The reader makes room for every column up to a cell's, however far that is. */
    private static void checkAddress(XMLStreamReader xml) throws IOException {
        String address = xml.getLocalName().equals("c") ? xml.getAttributeValue(null, "r") : null;
        if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
            throw new IOException("No sheet has a cell " + quote(address));
        }
    }

    /** Reserves heap for bytes before a parser gets them. */
    private final class Metered extends InputStream {
        private final InputStream source;
        private long held;
        private long reserved;

        Metered(InputStream source) {
            this.source = source;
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
            held += Math.max(read, 0);
            if (left < 0) {
                throw BoundedStream.tooLarge(conversion.limits());
            } else if (held > reserved) {
                conversion.heap().charge(HELD_BYTES * (held - reserved));
                reserved = held;
            }
            return read;
        }
    }
}
