package dev.edgecache.service.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.Mutations;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class MutatedFilesTest extends RunningService {
    private static final Draft DEFAULTS = Form.DEFAULTS.edited(
            "/columns={baseStations: {tasks: 'load', rangeM: false}}; /users={demand: {voice: 1}, txPowerDbm: 20}; /baseStations/pinned=[]; /services={size: {diskGb: 1}}; /radio/rangeM=300");
    private static final Form VALID = Form.of("""
                    Our sites
                    id,lat,lon,unitCost,capacity.diskGb,cached,available,load,note
                    hill,48.2085,16.3721,1.5,4,tiles|voice,yes,40,"two
                    lines"
                    vale,48.2090,16.3730,2,3,,no,,
                    """)
            .with("services", "id;size.diskGb;benefit;weight\ntiles;2,5;9;1\nradar;1,250;3;2\n")
            .with("users", "id\tlat\tlon\thome\tdemand.tiles\nfarm\t48.2086\t16.3722\t\t7\nmill\t\t\tvale\t2\n")
            .with("demand", "user,baseStation,service,tasks\nfarm,,radar,3\n,vale,voice,2\n")
            .with("links", "RTT (ms),hill,vale,moor\nhill,0,2ms,9\nvale,3,N/A,9\nmoor,9,9,0\n")
            .with("layers", "service,layer,size.diskGb\ntiles,base,\nradar,base,512Mi\n")
            .with("defaults", DEFAULTS.bytes());

    @Test
    void aMutatedUploadGivesAValidScenarioOrIsRefused() {
        assertThat(VALID.send(api).status()).isEqualTo(200);
        Set<Integer> statuses = new TreeSet<>();
        for (int seed = 0; seed < 2 * Mutations.ROUNDS; seed++) {
            Answer answer = api.post("/v1/imports", mutated(new Mutations(seed)), "Content-Type", Form.TYPE);

            assertThat(answer.status()).as("seed %d: %s", seed, answer).isIn(200, 400, 413, 422);
            if (answer.status() == 200) {
                Answer validation = api.post(
                        "/v1/validations", "{\"scenario\": " + answer.json().get("scenario") + "}");
                assertThat(validation.status())
                        .as("seed %d: %s", seed, validation)
                        .isEqualTo(200);
            }
            statuses.add(answer.status());
        }
        assertThat(statuses).contains(200, 400, 422);
    }

    private static byte[] mutated(Mutations mutations) {
        String part = mutations.pick(List.of(
                "baseStations", "baseStations", "users", "services", "demand", "links", "layers", "defaults", ""));
        return switch (part) {
            case "" -> mutations.ofBytes(VALID.bytes());
            case "defaults" ->
                VALID.with(part, mutations.ofValues(DEFAULTS).bytes()).bytes();
            default ->
                VALID.with(part, mutations.ofBytes(VALID.parts().get(part))).bytes();
        };
    }
}
