package dev.edgecache.service.evaluations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.Mutations;
import dev.edgecache.service.web.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class MutatedBodiesTest extends RunningService {
    private static final List<String> PLANS =
            List.of("plan-1-two-stations", "plan-2-operators", "plan-3-station-rules");

    @Test
    void aMutatedRequestIsPlannedOrRefusedAsItsValidationSays() throws IOException {
        Set<Integer> statuses = new TreeSet<>();
        for (int seed = 0; seed < Mutations.ROUNDS; seed++) {
            Mutations mutations = new Mutations(seed);
            Draft valid = example(mutations.pick(PLANS))
                    .with("/strategy", "'" + mutations.pick(List.of(Strategy.values())) + "'")
                    .with(
                            "/options",
                            "{method: '" + mutations.pick(List.of(Method.values()))
                                    + "', trace: true, seed: 1, temperature: 1}");
            byte[] body = seed % 5 == 0
                    ? mutations.ofBytes(valid.bytes())
                    : mutations.ofValues(valid).bytes();

            Answer validation = api.post("/v1/validations", body);
            Answer plan = api.post("/v1/plans", body);

            if (validation.status() == 200) {
                assertThat(plan.json().path("status").asString())
                        .as("seed %d: %s", seed, plan)
                        .isEqualTo("SUCCEEDED");
            } else {
                assertThat(plan.json()).as("seed %d", seed).isEqualTo(validation.json());
            }
            statuses.add(plan.status());
        }
        assertThat(statuses).isSubsetOf(201, 400, 413, 422).contains(201, 400, 422);
    }

    @Test
    void aMutatedEvaluationIsPricedOrRefused() throws IOException {
        Draft valid = example("evaluation-1-two-stations");
        Set<Integer> statuses = new TreeSet<>();
        for (int seed = 0; seed < Mutations.ROUNDS; seed++) {
            Answer answer = api.post("/v1/evaluations", new Mutations(seed).ofValues(valid));

            assertThat(answer.status()).as("seed %d: %s", seed, answer).isIn(200, 413, 422);
            statuses.add(answer.status());
        }
        assertThat(statuses).contains(200, 422);
    }

    private static Draft example(String name) throws IOException {
        return Draft.of(Files.readString(Path.of("api/examples", name + ".json")));
    }
}
