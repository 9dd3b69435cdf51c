package dev.edgecache.service.evaluations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class WarningsTest extends RunningService {
    @Test
    void aSoundRequestHasASummaryAndNoWarnings() {
        // Two users ask for two services each, and both reach both stations.
        Draft expected = Draft.of(
                "{summary: {baseStations: 2, owners: 2, users: 2, services: 2, demands: 4, pairs: 8}, warnings: []}");

        assertThat(api.post("/v1/validations", Draft.village()).json()).isEqualTo(expected.root());
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IMPLAUSIBLE_RADIO | radio={bandwidthHz: 20, carrierGhz: 3500} | 2 | radio/bandwidthHz | hertz
            IMPLAUSIBLE_RADIO | users/1/txPowerDbm=200 | 1 | users/1/txPowerDbm | 'mill'
            IMPLAUSIBLE_RADIO | users/1/links=[{baseStation: 'hill', gainDb: 80}] | 1 | users/1/links/0/gainDb | -80
            STATION_DEARER_THAN_CLOUD | cloud/unitCost=1 | 2 | stations/0/unitCost | 'hill'
            SIZE_NOT_LIMITED | services/0/size/gpu=1; services/1/size/gpu=1 | 1 | services/0/size/gpu | 'gpu'
            SIZE_MISSING | services/1/size=null | 1 | services/1/size | 'diskGb'
            CACHED_NOT_IN_CATALOGUE | stations/1/cached=['tiles', 'fax', 'telex'] | 2 | stations/1/cached/1 | 'fax'
            NO_FETCH_COSTS | stations/0/cached=['tiles']; services/0/fetchCost=null; services/1/fetchCost=null | 1 | services | churn
            NO_BENEFITS | /strategy='COALITION_INCENTIVIZED'; services/0/benefit=0; services/1/benefit=0 | 1 | /strategy | benefit
            UNCOVERED_USERS | users/2={id: 'hut', position: {x: 900, y: 0}, demand: {tiles: 4}} | 1 | users/2 | 20.0% of the workload
            FEW_NEIGHBOURS | radio/rangeM=20 | 2 | stations/0 | 'hill'
            SERVICE_FITS_NOWHERE | services/1/size/diskGb=3000 | 1 | services/1 | 'voice'
            REPLICA_MIN_CUT | replicas=[{service: 'tiles', min: 3, per: 'USER'}] | 2 | replicas/0 | number 2
            CLOUD_LATENCY_MISSING | services/1/maxLatencyMs=10 | 1 | cloud | latencyMs
            ZERO_SHARE | /strategy='COALITION_INCENTIVIZED'; users/1/home='hill' | 1 | stations/1 | 'vale'
            """)
    void aKindIsOneEntryWithItsCountAndFirstCase(String code, String edits, int count, String path, String word) {
        Answer answer = api.post("/v1/validations", Draft.village().edited(edits));

        assertThat(answer.json().path("warnings").findValuesAsString("code"))
                .as("%s", answer)
                .containsExactly(code);
        JsonNode warning = answer.json().at("/warnings/0");
        assertThat(warning.get("count").asInt()).isEqualTo(count);
        assertThat(warning.get("pointer").asString()).isEqualTo(Draft.pointer(path));
        assertThat(warning.get("message").asString()).contains(word);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stations/0/pinned=['tiles', 'voice']; stations/0/available=false
            stations/0/pinned=['tiles', 'voice']; stations/0/forbidden=['voice']; services/1/retired=true
            stations/0/pinned=['tiles']; stations/0/cached=['tiles', 'voice']; stations/0/maxAdds=0
            stations/0/feasibleSets=[['tiles', 'voice'], ['voice']]
            stations/0/pinned=['tiles', 'voice']; stations/0/capacity/diskGb=0.3; services/0/size/diskGb=0.1; services/1/size/diskGb=0.2
            stations/1/position=null; users/1/home='vale'; users/1/links=[{baseStation: 'vale', rateBps: 1e7}]
            /options={timeLimitMs: 3600000, targetGap: 0, seed: -9223372036854775808}
            """)
    void whatOnlyLooksWrongIsAccepted(String edits) {
        Answer answer = api.post("/v1/validations", Draft.village().edited(edits));

        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
    }
}
