package dev.edgecache.service.imports.files;

import static dev.edgecache.support.Wording.quote;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.service.web.RequestHeap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;

/**
 * A pass over a workbook before it is read, for what its reader lacks: limits, merged cells and dates in ISO 8601. The
 * reader holds a sheet a row at a time, and all else whole. Any entry may be a sheet, whatever its name.
 */
final class WorkbookScan {
    /** Heap for each byte of XML that the reader holds: the parser's characters, a builder and the string. */
    private static final int HELD_BYTES = 4;

    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");
    private static final Pattern DATE_TYPE = Pattern.compile("(<(?:\\w++:)?c\\s[^<>]{0,200}?\\bt=[\"'])d(?=[\"'])");
    /** What the reader collects from the entries that are no sheets. */
    private static final Set<String> COLLECTED = Set.of("si", "sheet", "Relationship", "xf", "numFmt");

    private final byte[] file;
    private final Conversion conversion;
    private final List<String> entries = new ArrayList<>();
    private final Map<String, String> entryOfSheet = new HashMap<>();
    private final Map<String, List<CellRangeAddress>> merged = new HashMap<>();
    private final Set<String> withIsoDates = new HashSet<>();
    private boolean uncomputed;

    WorkbookScan(byte[] file, Conversion conversion) throws IOException {
        this.file = file;
        this.conversion = conversion;
        // The directory of an archive of empty entries is several times its size.
        RequestHeap.reserve((long) HELD_BYTES * file.length);
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        MeteredStream metered = new MeteredStream(HELD_BYTES, conversion.limits());
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                entries.add(entry.getName());
                try (InputStream in = zip.getInputStream(entry)) {
                    try {
                        scan(entry.getName(), factory.createXMLStreamReader(metered.over(in)), metered);
                    } catch (XMLStreamException asOfAPicture) {
                        metered.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
        }
    }

    List<String> entries() {
        return entries;
    }

    List<CellRangeAddress> merged(Sheet sheet) {
        return merged.getOrDefault(entryOfSheet.getOrDefault(sheet.getId(), ""), List.of());
    }

    /** Whether the program that wrote it left its formulas for Excel to compute. */
    boolean isUncomputed() {
        return uncomputed;
    }

    /** The file, with its dates in ISO 8601 declared as text: the reader fails on their own type. */
    byte[] readable() throws IOException {
        if (withIsoDates.isEmpty()) {
            return file;
        }
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        MeteredStream metered = new MeteredStream(HELD_BYTES, conversion.limits());
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get();
                ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    if (withIsoDates.contains(entry.getName())) {
                        String xml = new String(metered.over(in).readAllBytes(), ISO_8859_1);
                        out.write(DATE_TYPE.matcher(xml).replaceAll("$1str").getBytes(ISO_8859_1));
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        return copy.toByteArray();
    }

    private void scan(String entry, XMLStreamReader xml, MeteredStream metered) throws IOException, XMLStreamException {
        boolean heldWhole = false;
        int openRows = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT) {
                heldWhole |= COLLECTED.contains(xml.getLocalName());
                openRows += xml.getLocalName().equals("row") ? 1 : 0;
                note(entry, xml);
            } else if (event == XMLStreamReader.END_ELEMENT
                    && xml.getLocalName().equals("row")
                    && --openRows == 0
                    && !heldWhole) {
                metered.hold(true);
            }
        }
    }

    private void note(String entry, XMLStreamReader xml) throws IOException {
        switch (xml.getLocalName()) {
            case "c" -> {
                // The reader makes room for every column up to a cell's, however far that is.
                String address = attribute(xml, "r");
                if (!address.isEmpty() && !CELL_ADDRESS.matcher(address).matches()) {
                    throw new IOException("No sheet has a cell " + quote(address));
                } else if (attribute(xml, "t").equals("d")) {
                    withIsoDates.add(entry);
                }
            }
            case "mergeCell" ->
                merged.computeIfAbsent(entry, first -> new ArrayList<>())
                        .add(CellRangeAddress.valueOf(attribute(xml, "ref")));
            case "Relationship" -> {
                String target = attribute(xml, "Target");
                if (entry.equals("xl/_rels/workbook.xml.rels")) {
                    entryOfSheet.put(
                            attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : "xl/" + target);
                }
            }
            case "calcPr" -> uncomputed = attribute(xml, "fullCalcOnLoad").matches("1|true");
            default -> {}
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
