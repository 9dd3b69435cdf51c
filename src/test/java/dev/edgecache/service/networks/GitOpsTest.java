package dev.edgecache.service.networks;

import static dev.edgecache.service.networks.NetworkClient.rows;
import static dev.edgecache.service.networks.NetworkClient.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class GitOpsTest extends RunningService {
    private static final String ARGO = "/argocd/api/v1/getparams.execute";
    private static final Draft VILLAGE =
            Draft.village().edited("services/0/image='tiles:1'; services/0/workload=2; stations/0/nodeName='node-1'");

    @Test
    void withNoCurrentPlanBothToolsGetAnError() {
        NetworkClient network = stored(api, VILLAGE);

        assertThat(network.get("/flux").status()).isEqualTo(404);
        assertThat(network.post(ARGO, "{}").status()).isEqualTo(404);
    }

    @Test
    void bothGetOneRowForEachServiceAtAStationUnderALastingName() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();

        JsonNode rows = network.get("/flux").json().get("inputs");
        List<String> ids = rows.findValuesAsString("id");

        assertThat(ids).doesNotHaveDuplicates().allMatch(id -> id.matches("[a-z0-9][-a-z0-9]{0,61}[a-z0-9]"));
        assertThat(rows)
                .isEqualTo(Draft.of("[{id: '" + ids.get(0)
                                + "', service: 'tiles', image: 'tiles:1', baseStation: 'hill', nodeName: 'node-1', workload: 22.0},"
                                + "{id: '" + ids.get(1)
                                + "', service: 'voice', baseStation: 'vale', nodeName: 'vale', workload: 5.0}]")
                        .root());
        assertThat(network.post(ARGO, "{\"applicationSetName\": \"edge\", \"input\": {}}")
                        .json()
                        .at("/output/parameters"))
                .isEqualTo(rows);

        network.put(VILLAGE.edited("stations/1/available=false"));
        network.plan();
        assertThat(network.get("/flux").json().findValuesAsString("id")).containsExactly(ids.get(0));
    }

    @Test
    void aFilterNarrowsTheRowsAndAMistypedOneIsAnError() {
        NetworkClient network = stored(api, VILLAGE);
        network.plan();
        String filtered = Draft.of("{input: {parameters: {mine: {service: 'x', list: [1]}, service: 'voice'}}}")
                .toString();

        assertThat(network.post(ARGO, filtered).json().findValuesAsString("baseStation"))
                .containsExactly("vale");
        assertThat(network.get("/flux?baseStation=hill").json().findValuesAsString("service"))
                .containsExactly("tiles");
        assertThat(network.get("/flux?service=voce").messages()).contains("Did you mean 'voice'?");
        assertThat(network.post(ARGO, "{\"input\": {\"parameters\": {\"services\": \"voice\"}}}")
                        .status())
                .isEqualTo(422);
        assertThat(network.post(ARGO, "{\"input\": {").status()).isEqualTo(400);
    }
}
