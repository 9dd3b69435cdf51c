package dev.edgecache.service.web.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Finishes the document, and puts it in an order that depends on neither the JVM nor the host. */
@Component
final class Contract implements OpenApiCustomizer {
    private static final String DESCRIPTION = """
            Decides which services the base stations of a small-cell network cache, and who pays whom.

            In a request, `null` means absent; answers leave absent fields out. Expect new fields and new warning \
            codes in answers. A body may be sent in gzip. Every error is a problem document that lists all faults.""";

    private final RecordSchemas records;

    Contract(RecordSchemas records) {
        this.records = records;
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info().title("Edge Cache Planner").version("v1").description(DESCRIPTION));
        api.servers(List.of(new Server().url("/")));
        ProblemResponses.addTo(api);
        GeneratedClients.suit(api);
        RequestExamples.addTo(api);
        records.complete(api.getComponents());

        Paths paths = new Paths();
        paths.putAll(new TreeMap<>(api.getPaths()));
        api.paths(paths);
        api.getComponents().setSchemas(new TreeMap<>(api.getComponents().getSchemas()));
        api.tags(api.getTags().stream()
                .sorted(Comparator.comparing((Tag tag) -> !tag.getName().equals("Plans"))
                        .thenComparing(Tag::getName))
                .toList());
    }
}
