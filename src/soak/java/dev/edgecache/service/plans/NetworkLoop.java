package dev.edgecache.service.plans;

import static dev.edgecache.service.plans.PlanClient.inBackground;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.networks.NetworkClient;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Records a period and plans it, over and over until it is judged, and now and then replays. */
final class NetworkLoop {
    private static final String NAME = "soak";
    private static final int PERIODS_PER_REPLAY = 10;

    private final Orchestrator client;
    private final List<String> rows = new ArrayList<>();
    private final List<JsonNode> plans = new ArrayList<>();
    private final List<String> jobs = new ArrayList<>();
    private final CompletableFuture<Boolean> loop;
    private volatile boolean ending;

    NetworkLoop(Orchestrator client) {
        this.client = client;
        assertThat(call(0, network -> network.put(Draft.village())).status()).isEqualTo(201);
        loop = inBackground(() -> {
            while (!ending) {
                period(rows.size());
            }
            return true;
        });
    }

    private void period(int hour) {
        String row = hour + " farm " + (hour / 3 % 2 == 0 ? "tiles " : "voice ") + (50 + hour);
        assertThat(call(hour, network -> network.post("/demand", NetworkClient.rows(row)))
                        .status())
                .isEqualTo(200);
        rows.add(row);
        plans.add(job(hour, "/plans", ""));
        if (hour % PERIODS_PER_REPLAY == 0) {
            JsonNode replay =
                    job(hour, "/replays", "{\"from\": \"" + NetworkClient.hour(hour - PERIODS_PER_REPLAY) + "\"}");
            assertThat(replay.at("/result/complete").asBoolean()).isTrue();
        }
    }

    private JsonNode job(int hour, String path, String body) {
        Answer answer = call(
                hour + 1,
                network -> network.post(path, body, "Idempotency-Key", path + hour, "Prefer", "respond-async"));
        assertThat(answer.status()).as("%s", answer).isIn(201, 202);
        jobs.add(answer.json().get("id").asString());
        return JsonMapper.shared().readTree(client.awaitResultAt(answer.header("Location")));
    }

    private Answer call(int firstReplica, Function<NetworkClient, Answer> call) {
        return client.insist(firstReplica, api -> call.apply(new NetworkClient(api, NAME, List.of())));
    }

    /** Ends the loop, and returns the ids of its plans and replays. */
    List<String> judge(List<JarProcess> replicas) {
        ending = true;
        loop.join();
        String placement = "[[],[]]";
        for (JsonNode plan : plans) {
            assertThat(plan.at("/network/becameCurrent").asBoolean())
                    .as("%s", plan)
                    .isTrue();
            JsonNode request = replicas.get(0)
                    .api
                    .get(PlanClient.path(plan.get("id").asString()) + "/request")
                    .json();
            assertThat(NetworkClient.sets(request.at("/scenario/baseStations"))).isEqualTo(placement);
            placement = NetworkClient.sets(plan.at("/result/baseStations"));
        }
        for (JarProcess replica : replicas) {
            var network = new NetworkClient(replica.api, NAME, List.of());
            assertThat(network.history("")).isNotEmpty().isEqualTo(rows);
            assertThat(network.placement()).isEqualTo(placement);
            assertThat(network.get("/current").json()).isEqualTo(plans.get(plans.size() - 1));
        }
        return jobs;
    }
}
