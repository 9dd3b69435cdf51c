package dev.edgecache.service.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class ExamplesTest extends RunningService {
    static List<Path> plans() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("api/examples"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("plan-"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("plans")
    void anExamplesPlanWorksOnEveryRouteThatTakesIt(Path example) throws IOException {
        JsonNode plan = api.post("/v1/plans", Files.readString(example)).json();
        String station = plan.at("/result/baseStations/0/id").asString();

        for (String route : List.of(
                "request",
                "routes",
                "explanation?baseStation=" + station,
                "manifests?target=kubeedge",
                "manifests?target=openkruise",
                "manifests?target=kube-fledged",
                "manifests?target=daemonset")) {
            Answer answer = api.get("/v1/plans/" + plan.get("id").asString() + "/" + route);
            assertThat(answer.status()).as("%s: %s", route, answer).isEqualTo(200);
        }
    }
}
