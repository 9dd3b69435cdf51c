package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Whatever is done to a valid request, it is refused with a reason or it is solved. */
class MutatedPlansTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 100);
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "0",
            "-0.0",
            "-1",
            "1",
            "0.5",
            "90",
            "1e-18",
            "4.9e-324",
            "1e9",
            "1e18",
            "-1e18",
            "1e300",
            "2147483647",
            "9223372036854775808",
            "''",
            "' '",
            "'7'",
            "'NaN'",
            "'slots'",
            "'a/~b'",
            "'\\u0000'",
            "'\\ud800'",
            "'😀'",
            "[]",
            "[[]]",
            "[null]",
            "{}",
            "{slots: 0}",
            "{lat: 0, lon: 180}");

    @AutoClose
    private static Replica service;

    @BeforeAll
    static void start(@TempDir Path folder) {
        // A mutation may ask for an hour, or for billions of sweeps.
        service = new Replica(folder, "planner.time-ceiling=100ms", "logging.level.dev.edgecache.plans=warn");
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("api/examples"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("plan-")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noChangeOfValuesGivesAFailureOrAHang(Path example) throws IOException {
        Draft valid = Draft.of(Files.readString(example))
                .edited("/options={seed: 1, sweeps: 20, timeLimitMs: 50, temperature: 1, targetGap: 0, trace: true}");
        Random random = new Random(1);
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            Draft request = valid.edited("/strategy='" + pick(List.of(Strategy.values()), random)
                    + "'; /options/method='" + pick(List.of(Method.values()), random) + "'");
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                request = mutate(request, random);
            }
            statuses.add(post(request.bytes()));
        }
        assertThat(statuses).as("both the reader and the planner were reached").contains(201, 422);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noDamageToBytesGivesAFailureOrAHang(Path example) throws IOException {
        Random random = new Random(2);
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < ROUNDS / 2; round++) {
            byte[] body = round % 5 == 0 ? Draft.gzip(Files.readAllBytes(example)) : Files.readAllBytes(example);
            body[random.nextInt(body.length)] = (byte) random.nextInt(round % 2 == 0 ? 128 : 256);
            statuses.add(post(round % 7 == 0 ? Arrays.copyOf(body, random.nextInt(body.length)) : body));
        }
        assertThat(statuses).contains(400, 422);
    }

    private static int post(byte[] body) {
        Answer answer = service.api.post(PLANS, body, "Prefer", "wait=60");
        String exchange = new String(body, UTF_8) + " gave " + answer;
        assertThat(answer.status()).as("%s", exchange).isIn(201, 400, 413, 422);
        assertThat(answer.json().has("result")).as("%s", exchange).isEqualTo(answer.status() == 201);
        return answer.status();
    }

    /** Replaces one value by an odd one, or by another part of the request. */
    private static Draft mutate(Draft request, Random random) {
        List<String> pointers = pointers(request.root(), "").toList();
        String value = random.nextInt(4) == 0
                ? new Draft(request.root().at(pick(pointers, random))).toString()
                : pick(ODD_VALUES, random);
        return request.with(pick(pointers, random), value);
    }

    private static Stream<String> pointers(JsonNode node, String at) {
        Stream<String> steps = node.isArray()
                ? IntStream.range(0, node.size()).mapToObj(Integer::toString)
                : node.propertyNames().stream().map(Faults::token);
        return steps.flatMap(
                step -> Stream.concat(Stream.of(at + "/" + step), pointers(node.at("/" + step), at + "/" + step)));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
