package dev.edgecache.service.jobs;

import static dev.edgecache.service.plans.PlanClient.PLANS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.networks.NetworkClient;
import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** A retry across an upgrade finds its job only while a request has the digest that version 0.1.0 gave it. */
class RetriesTest extends RunningService {

    private static final String KEY = "Idempotency-Key";
    private static final String OPTIONS = "\"options\":{\"seed\":0,\"sweeps\":2,\"method\":\"AUTO\",\"trace\":false}";

    /** It has no {@code lateCost}, and links that give only their latency. */
    private static final Draft SITES = Draft.of("""
            {scenario: {services: [{id: 's', maxLatencyMs: 9}], baseStations: [{id: 'b', unitCost: 1, capacity: {slots: 1}}],
              users: [{id: 'u', links: [{baseStation: 'b', latencyMs: 2}], demand: {s: 3}}], cloud: {unitCost: 4, latencyMs: 50}}}""");

    private static final String DIGEST_OF_SITES = "d34f0113c5b6ae714bc97a029ed909de851f8bbe281d25236564ec541087cbf3";

    @Autowired
    JdbcTemplate sql;

    private final String key = UUID.randomUUID().toString();

    @Test
    void aRetryIsFoundThoughTodaysRulesAndDefaultsDiffer() {
        String id = api.post(PLANS, Draft.village(), KEY, key).json().get("id").asString();
        sql.update("update plans set request_digest = ? where id = ?", DIGEST_OF_SITES, id);

        assertThat(api.post(PLANS, SITES, KEY, key).json().path("id").asString())
                .isEqualTo(id);
        assertThat(api.post(PLANS, SITES.edited("association='LEAST_COST'"), KEY, key)
                        .messages())
                .contains("came with a different request");
    }

    @Test
    void aPlansRequestShowsItsDefaultsAndIsARetry() {
        Answer first = api.post(PLANS, Draft.village().edited("services/0/fetchCost=null"), KEY, key);

        JsonNode request = api.get(first.header("Location") + "/request").json();

        assertThat(request.at("/scenario/association").asString()).isEqualTo("BEST_CHANNEL");
        assertThat(request.at("/scenario/horizonPeriods").toString()).isEqualTo("1.0");
        assertThat(request.at("/scenario/services/0/fetchCost").toString()).isEqualTo("0.0");
        assertThat(request.at("/scenario/baseStations/0/available").toString()).isEqualTo("true");
        assertThat(api.post(PLANS, request, KEY, key).header("Location")).isEqualTo(first.header("Location"));
    }

    @ParameterizedTest
    @CsvSource({
        "/plans, planNetwork, true",
        "/plans, planNetwork, false",
        "/replays, replayNetwork, true",
        "/settlements, settleNetwork, false"
    })
    void aNetworksJobKeepsItsDigest(String route, String command, boolean withOptions) throws NoSuchAlgorithmException {
        NetworkClient network = NetworkClient.stored(api, Draft.village());
        network.record("0 farm tiles 7");
        network.plan();
        network.record("1 farm tiles 7", "2 farm tiles 7");
        String id = sql.queryForObject("select id from networks where name = ?", String.class, network.name());

        Answer answer = network.post(route, withOptions ? "{\"options\": {\"sweeps\": 2}}" : "", KEY, key);

        assertDigestIsOf(answer, "{\"%s\":\"%s\",\"body\":{%s}}".formatted(command, id, withOptions ? OPTIONS : ""));
    }

    @Test
    void aSettlementKeepsItsDigest() throws NoSuchAlgorithmException {
        String id = api.post(PLANS, Draft.village()).json().get("id").asString();
        String body =
                "{\"users\":[{\"id\":\"farm\",\"position\":{\"x\":10.0,\"y\":0.0},\"demand\":{\"tiles\":3.0},\"txPowerDbm\":10.0,\"taskProfiles\":{}}]}";

        Answer answer = api.post(PLANS + "/" + id + "/settlements", body, KEY, key);

        assertDigestIsOf(answer, "{\"settlePlan\":\"%s\",\"body\":%s}".formatted(id, body));
    }

    private void assertDigestIsOf(Answer answer, String json) throws NoSuchAlgorithmException {
        assertThat(answer.status()).as("%s", answer).isIn(201, 202);
        assertThat(sql.queryForObject("select request_digest from plans where idempotency_key = ?", String.class, key))
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(json.getBytes(UTF_8))));
    }
}
