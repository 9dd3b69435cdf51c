package dev.edgecache.service.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.Draft;
import dev.edgecache.service.web.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ImportsTest extends RunningService {
    @Test
    void theExampleImportsAndPlans() throws IOException {
        Answer imported = Form.of(Files.readString(Path.of("api/examples/import-sites.csv")))
                .with("defaults", Files.readAllBytes(Path.of("api/examples/import-defaults.json")))
                .send(api);
        Answer plan = api.post("/v1/plans", "{\"scenario\": " + imported.json().get("scenario") + "}");

        assertThat(imported.json().get("warnings")).isEmpty();
        assertThat(plan.json().at("/result/baseStations").findValuesAsString("id"))
                .containsExactly("001", "002", "003", "004", "005");
        // 420 + 180 + 650 + 310 tasks and the default of 100, at 5 each.
        assertThat(plan.json().at("/result/totals/allCloudCost").asDouble()).isEqualTo(1660 * 5);
    }

    @Test
    void everyFieldHasItsColumn() {
        JsonNode scenario = scenario(Form.of("""
                        id,x,y,unit cost,CAPACITY_DISK_GB,range,provider,cached,pinned,forbidden,feasibleSets,max_adds,fetchCostFactor,available,node name
                        hill,1,2,3,4,50,Blue,tiles | voice,tiles,voice,"[[""tiles""],[]]",1,0.5,no,node-1
                        """)
                .with(
                        "services",
                        "id,size.diskGb,inputBits,workload,benefit,fetchCost,retired,image\ntiles,2,1e6,3,4,5,FALSE,maps:1\nvoice,1,0,1,0,0,yes,")
                .with("users", """
                        id,home,Operator,txPowerDbm,links,taskProfiles,Demand: Tiles
                        farm,hill,Blue,-3,"[{""baseStation"":""hill"",""gainDb"":-70}]","{""tiles"":{""benefit"":2}}",7
                        """));

        assertSame(scenario.at("/baseStations"), """
                [{id: 'hill', unitCost: 3, capacity: {slots: 1, diskGb: 4}, feasibleSets: [['tiles'], []], position: {x: 1, y: 2},
                  rangeM: 50, owner: 'Blue', cached: ['tiles', 'voice'], pinned: ['tiles'], forbidden: ['voice'], maxAdds: 1,
                  fetchCostFactor: 0.5, available: false, nodeName: 'node-1'}]""");
        assertSame(
                scenario.at("/services/0"),
                "{id: 'tiles', size: {diskGb: 2}, inputBits: 1e6, workload: 3, benefit: 4, fetchCost: 5, retired: false, image: 'maps:1'}");
        assertSame(scenario.at("/services/1/retired"), "true");
        assertSame(
                scenario.at("/users"),
                "[{id: 'farm', links: [{baseStation: 'hill', gainDb: -70}], home: 'hill', owner: 'Blue', demand: {tiles: 7}, txPowerDbm: -3, taskProfiles: {tiles: {benefit: 2}}}]");
    }

    @Test
    void whatNobodyStatesStaysAbsent() {
        JsonNode scenario = scenario(Form.of("id,available,cached,tasks\nhill,,,1"));

        for (String field : List.of("association", "horizonPeriods", "fetchCost", "available", "cached", "zone")) {
            assertThat(scenario.findValues(field)).as(field).isEmpty();
        }
    }

    @Test
    void otherColumnsAreListedAndNeverGuessedAt() {
        JsonNode answer = Form.of(",Name,cell,workload,X,Y,Lat,Long_\n0,a,b,9,100,200,10,20")
                .send(api)
                .json();

        assertSame(
                answer.at("/columns/baseStations"),
                "{used: {lat: 'Lat', lon: 'Long_'}, ignored: ['column 1', 'Name', 'cell', 'workload', 'X', 'Y'], headerLine: 1, rows: 1}");
        assertSame(answer.at("/scenario/baseStations/0/id"), "'1'");
        assertSame(answer.at("/scenario/baseStations/0/position"), "{lat: 10, lon: 20}");
    }

    @Test
    void columnsOverridesHeadersAndFalseTurnsAFieldOff() {
        JsonNode scenario = scenario(
                Form.of("id,Name,range,lat,lon,East,North,num_users\n7,hill,900,10,20,3,4,8")
                        .defaults(
                                "/columns/baseStations={id: 'name', rangeM: false, x: 'East', y: 'North', tasks: 'num_users'}"));

        assertSame(scenario.at("/baseStations/0/position"), "{x: 3, y: 4}");
        assertThat(scenario.at("/baseStations/0").has("rangeM")).isFalse();
        assertSame(
                scenario.at("/users"),
                "[{id: 'station:hill', home: 'hill', demand: {tiles: 6, voice: 2}, txPowerDbm: 10, taskProfiles: {}}]");
    }

    @Test
    void aServicesRowGoesBeforeItsEntryAndThatBeforeTheDefaults() {
        JsonNode services = scenario(
                        Form.of("id\nhill")
                                .with("services", "id,benefit\nradar,\nvoice,\ntiles,1")
                                .defaults(
                                        "/services/benefit=3; /catalogue=[{id: 'fax'}, {id: 'tiles', benefit: 2}, {id: 'voice', benefit: 2}]"))
                .get("services");

        assertThat(services.findValuesAsString("id")).containsExactly("radar", "voice", "tiles", "fax");
        assertThat(services.findValuesAsString("benefit")).containsExactly("3.0", "2.0", "1.0", "3.0");
    }

    @ParameterizedTest(name = "{0} / {1} / {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,home,tasks~farm,hill,8 | | | {tiles: 6, voice: 2}
            id,home,tasks~farm,hill, | | /users/tasks=4 | {tiles: 3, voice: 1}
            id,home,tasks~farm,hill,0 | | /users/tasks=4 | {tiles: 0, voice: 0}
            id,home,tasks~farm,hill,4 | | /users/demand={voice: 9} | {tiles: 3, voice: 1}
            id,home,demand.tiles,demand.voice~farm,hill,2, | | /users/demand={tiles: 9, voice: 9} | {tiles: 2, voice: 9}
            id,home,demand.voice~farm,hill,2 | | /users/tasks=100 | {voice: 2}
            id,home,demand.tiles,demand.voice,tasks~farm,hill,1,2,3 | | | {tiles: 1, voice: 2}
            id,home~farm,hill | user,service,tasks~farm,tiles,5~farm,voice,1.5 | | {tiles: 5, voice: 1.5}
            id,home~farm,hill | user,service,tasks~farm,tiles,5~farm,tiles,2 | | {tiles: 7}
            id,home~farm,hill | user,service,tasks~farm,tiles, | /demand/tasks=2 | {tiles: 2}
            id,home~farm,hill | User,TILES,demand.voice~farm,5,1.5 | | {tiles: 5, voice: 1.5}
            id,home~farm,hill | user,tasks~farm,8 | | {tiles: 6, voice: 2}
            id,home,tasks~farm,hill,4 | user,tasks,voice~farm,4,~farm,,5 | | {tiles: 6, voice: 7}
            id,home~farm,hill | user,baseStation,voice~farm,,5~,hill,1 | | {voice: 5}
            """)
    void demandComesFromARowTheDemandFileOrTheDefaults(String users, String demand, String edits, String expected) {
        Form form = Form.of("id\nhill").with("users", users.replace('~', '\n'));
        form = demand == null ? form : form.with("demand", demand.replace('~', '\n'));

        assertSame(scenario(edits == null ? form : form.defaults(edits)).at("/users/0/demand"), expected);
    }

    @Test
    void onlyAStationWithDemandBecomesAUser() {
        JsonNode users = scenario(Form.of("id\nhill\nvale").with("demand", "base station,service,tasks\nvale,voice,2"))
                .get("users");

        assertSame(users, "[{id: 'station:vale', home: 'vale', demand: {voice: 2}, txPowerDbm: 10, taskProfiles: {}}]");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ROW_NUMBERS_AS_IDS | name,tasks~hill,1 | | /baseStations/1
            TITLE_SKIPPED | ~Our sites~id,tasks~hill,1 | | /baseStations/2
            SHORT_ROW | id,tasks,owner~hill,1 | | /baseStations/2
            COLUMN_NOT_USED | id,tasks,unit_cots~hill,1,2 | | /baseStations/1/unit_cots
            COLUMN_NOT_USED | site,tasks,Cores~hill,1,2 | | /baseStations/1/Cores
            COLUMN_NOT_USED | id,tasks,Disk (GB)~hill,1,2 | | /baseStations/1/Disk (GB)
            COLUMN_NOT_USED | id,tasks,capacity~hill,1,2 | | /baseStations/1/capacity
            COLUMN_NOT_USED | objectid,site_id,tasks~1,hill,1 | | /baseStations/1/objectid
            COLUMN_NOT_USED | id~hill | baseStation,tiles,radar~hill,1,2 | /demand/1/radar
            COLUMN_NOT_USED | id,tasks,x (grid)~hill,1,2 | | /baseStations/1/x (grid)
            COLUMN_NOT_USED | id~hill | baseStation,kind,tasks~hill,film,2 | /demand/1/kind
            COORDINATE_ORDER_ASSUMED | id,at,tasks~hill,45.5 9.25,1 | | /baseStations/1/at
            COLUMN_NOT_USED | id,tasks,Voice~hill,1,2 | | /baseStations/1/Voice
            STATION_WITHOUT_POSITION | id,x,y,tasks~hill,,,1 | | /baseStations/2
            DEMAND_SUMMED | id,tasks~hill,1 | baseStation,tiles~hill,1 | /demand/2
            BLANK_TASKS | id,tasks~hill,1 | baseStation,service,tasks~hill,tiles, | /demand/2/tasks
            NO_ROWS | id,tasks~hill,1 | baseStation,tasks | /demand/1
            NO_DEMAND | id~hill | | /baseStations
            STATION_DEARER_THAN_CLOUD | id,tasks,unitCost~hill,1,6 | | /scenario/baseStations/0/unitCost
            """)
    void whatMayNotBeMeantIsWarnedOf(String code, String stations, String demand, String pointer) {
        Form form = Form.of(stations.replace('~', '\n'));
        Answer answer = (demand == null ? form : form.with("demand", demand.replace('~', '\n'))).send(api);

        assertThat(answer.json().path("warnings").findValuesAsString("code"))
                .as("%s", answer)
                .containsExactly(code);
        assertThat(answer.json().at("/warnings/0/pointer").asString()).isEqualTo(pointer);
    }

    @Test
    void stationsWhosePositionsWereNotRecognisedAreWarnedOf() {
        Answer answer =
                Form.of("id,easting,northing,tasks\nhill,0,0,1\nvale,9,0,1").send(api);

        assertThat(answer.json().at("/warnings/0/message").asString())
                .contains("no column gives a position", "defaults.columns.baseStations");
    }

    private JsonNode scenario(Form form) {
        Answer answer = form.send(api);
        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
        return answer.json().get("scenario");
    }

    /** 3 and 3.0 are the same. */
    private static void assertSame(JsonNode actual, String expected) {
        Comparator<JsonNode> byValue =
                (a, b) -> a.equals(b) || (a.isNumber() && b.isNumber() && a.asDouble() == b.asDouble()) ? 0 : 1;
        assertThat(Draft.of(expected).root().equals(byValue, actual))
                .as("%s is %s", actual, expected)
                .isTrue();
    }
}
