package dev.edgecache.service.networks.gitops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.springframework.http.MediaType.APPLICATION_YAML_VALUE;

import io.swagger.v3.oas.annotations.Hidden;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/**
 * A Helm repository with one chart, which renders the objects in its value {@code objects}. An Application of Argo CD
 * can only point at a repository, and with this one it needs none of the user's.
 */
@Hidden
@RestController
final class ChartRepository {
    static final String PATH = "/charts";
    static final String CHART = "objects";
    static final String VERSION = "1.0.0";

    private static final String FILE = CHART + "-" + VERSION + ".tgz";
    private static final String METADATA = "apiVersion: v2, name: " + CHART + ", version: " + VERSION;
    private static final String TEMPLATE = "{{- range .Values.objects }}\n---\n{{ toYaml . }}\n{{- end }}\n";

    @GetMapping(path = PATH + "/index.yaml", produces = APPLICATION_YAML_VALUE)
    byte[] index() {
        return ("apiVersion: v1\nentries:\n  " + CHART + ": [{" + METADATA + ", urls: [" + FILE + "]}]\n")
                .getBytes(UTF_8);
    }

    @GetMapping(PATH + "/" + FILE)
    byte[] chart() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            add(tar, "Chart.yaml", METADATA.replace(", ", "\n") + "\n");
            add(tar, "templates/objects.yaml", TEMPLATE);
        }
        return bytes.toByteArray();
    }

    private static void add(TarArchiveOutputStream tar, String name, String text) throws IOException {
        byte[] content = text.getBytes(UTF_8);
        var entry = new TarArchiveEntry(CHART + "/" + name);
        entry.setSize(content.length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
    }
}
