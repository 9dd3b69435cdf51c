package dev.edgecache.service.imports;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.service.web.Answer;
import dev.edgecache.service.web.RunningService;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Site lists as registers, GIS programs and operators export them. */
class SiteListsTest extends RunningService {
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,shape~hill,POINT (-9.25 45.5) |
            id,WKT~hill,SRID=4326;POINT Z(-9.25 45.5 80) |
            id;where~hill;45.5,-9.25 |
            id;where~hill;45,5 -9,25 |
            id,Location~hill,"(45.5, -9.25)" |
            id,lng_lat~hill,"-9.25,45.5" |
            id,where~hill,-9.25 45.5 | /files/baseStations={lonFirst: true}
            id,a,b~hill,1.5 2.5,45.5 -9.25 | /columns/baseStations={position: 'b'}
            id;GPS~hill;45°30'00.0"N,9°15'00.0"W |
            id;GPS~hill;W 9° 15.0' N 45° 30.0' |
            id,lat,lon~hill,45°30'N,9.25 W |
            id,Latitude (deg),Longitude (deg)~hill,45.5,-9.25 |
            id,X,Y~hill,-9.25,45.5 | /columns/baseStations={lon: 'X', lat: 'Y'}
            hill,-9.25,45.5 | /columns/baseStations={id: 1, lon: 2, lat: 'column 3'}
            Sito,Est,Nord~hill,-9.25,45.5 | /columns/baseStations={id: 1, lon: 2, lat: 3}
            Operator:;Red;;~Sito;Nord;Est~hill;45,5;-9,25 | /columns/baseStations={id: 'Sito', lon: 'Est', lat: 'Nord'}
            id,x,y~site_id,lat,lon~hill,45.5,-9.25 | /files/baseStations={headerLine: 2}
            {"features": [{"id": "hill", "geometry": {"coordinates": [-9.25, 45.5, 80], "type": "Point"}, "properties": {"X": 1, "Y": 2}}]} |
            {"features": [{"id": 1, "properties": {"id": "hill", "lat": 0, "tags": {"a": [1]}}, "geometry": {"type": "Point", "coordinates": [-9.25, 45.5]}}]} |
            """)
    void aPositionIsFoundHoweverItIsWritten(String file, String edits) {
        JsonNode stations = imported(file, edits).at("/scenario/baseStations");

        assertThat(stations.findValuesAsString("id")).containsExactly("hill");
        assertThat(stations.at("/0/position").toString()).isEqualTo("{\"lat\":45.5,\"lon\":-9.25}");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,where~hill,139.7 35.6 | {"lat":35.6,"lon":139.7}
            id,geom~hill,POINT (2600100 1200200) | {"x":2600100.0,"y":1200200.0}
            id;price;code~hill;12,5;1 200 |
            id,position~hill,rooftop |
            id,start,end~hill,1.5 2.5,3.5 4.5 |
            """)
    void theCellsDecideWhetherAndHowAColumnIsAPosition(String file, String position) {
        assertThat(imported(file, null).at("/scenario/baseStations/0/position").toString())
                .isEqualTo(position == null ? "" : position);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Range (km) | | rangeM | 1100
            radius_km | | rangeM | 1100
            RangeKm | | rangeM | 1100
            Range（km） | | rangeM | 1100
            Range [m] | | rangeM | 1.1
            Reach in miles | rangeM | rangeM | 1770.2784
            capacity.diskGb (TB) | | capacity/diskGb | 1100
            Disk (TB) | capacity.diskGb | capacity/diskGb | 1100
            """)
    void aUnitInAHeaderIsConverted(String header, String mapped, String path, double expected) {
        String edits = "/services/size={diskGb: 1}"
                + (mapped == null ? "" : "; /columns/baseStations={'" + mapped + "': '" + header + "'}");

        assertThat(imported("id," + header + "~hill,1.1", edits)
                        .at("/scenario/baseStations/0/" + path)
                        .asDouble())
                .isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,x,y~a,0,0~b,10,0~c,20,5 | |
            id,x,y~a,3.71,80.2~b,95.13,12.9 | |
            id,lat,lon~a,45.5,9~b,45.5,9 | SHARED_POSITION | defaults.mergeBy
            id,lat,lon,owner~a,45.5,9,Red~b,45.5,9,Blue | |
            id,lat,lon~a,45.5,9~b,45.6,9.1~c,9.2,45.4 | POSITION_SWAPPED | 'c'
            id,lat,lon~a,45.5,9~b,0,0~c,0,0 | POSITION_AT_ZERO | 'b'
            id,lat,lon,owner~a,45,9,Télé Red~b,46,9,TELE-RED | OWNERS_ALIKE | 'Télé Red' and 'TELE-RED'
            id,lat,lon,owner~a,45,9,1-12~b,46,9,11-2 | |
            """)
    void aLikelyMisreadingIsWarnedOfInTheImportAndInItsPlan(String file, String code, String words) {
        JsonNode imported = imported(file, "/baseStations/tasks=1");
        JsonNode plan = api.post("/v1/plans", "{\"scenario\": " + imported.get("scenario") + "}")
                .json();

        List<String> codes = code == null ? List.of() : List.of(code);
        assertThat(codes(imported)).isEqualTo(codes);
        assertThat(codes(plan.get("result"))).isEqualTo(codes);
        assertThat(imported.get("warnings").toString()).contains(requireNonNullElse(words, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /mergeBy='POSITION' | 7a | 8a
            /mergeBy='ID'; /columns/baseStations={id: 'mast'} | 7 | 8
            """)
    void sectorsMergeIntoSitesAndTheirTasksAddUp(String edits, String first, String second) {
        JsonNode answer = imported("id,mast,lat,lon,tasks~7a,7,45,9,4~7b,7,45,9,8~8a,8,46,9,16~7c,7,45,9,", edits);

        assertThat(answer.at("/scenario/baseStations").findValuesAsString("id")).containsExactly(first, second);
        // Three quarters of 4 + 8, and of 16.
        assertThat(answer.at("/scenario/users").findValuesAsString("tiles")).containsExactly("9.0", "12.0");
        assertThat(answer.at("/columns/baseStations/rows").asInt()).isEqualTo(4);
        assertThat(codes(answer)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,x (m),y (m)~a,2.35,48.85~b,4.83,45.76 |
            id,x,y~a,2.35,48.85~b,4.83,45.76 | /columns/baseStations={x: 'x', y: 'y'}
            """)
    void metresThatLookLikeDegreesAreMetresOnceThatIsSaid(String file, String edits) {
        JsonNode answer = imported(file, edits);

        assertThat(answer.at("/scenario/baseStations/0/position/x").asDouble()).isEqualTo(2.35);
        assertThat(codes(answer)).doesNotContain("XY_LOOK_LIKE_DEGREES");
        assertThat(api.post("/v1/plans", "{\"scenario\": " + answer.get("scenario") + "}")
                        .status())
                .isLessThan(300);
    }

    @Test
    void mergedRowsThatDifferAreFoundAlthoughTheirHashCodesAgree() {
        assertThat("Aa".hashCode()).isEqualTo("BB".hashCode());
        assertThat(codes(imported("id,owner,tasks~7,Aa,1~7,BB,1", "/mergeBy='ID'")))
                .containsExactly("MERGED_ROWS_DIFFER");
    }

    @Test
    void aMergedSectorStillStandsForItsSiteAndFaultsKeepTheirLines() {
        Form form = Form.of("id,lat,lon,range\n7a,45,9,100\n7b,45,9,200\n8a,46,9,100")
                .with("users", "id,home,tasks\nfarm,7b,1")
                .defaults("/mergeBy='POSITION'");
        JsonNode answer = form.send(api).json();

        assertThat(answer.at("/scenario/users/0/home").asString()).isEqualTo("7a");
        assertThat(codes(answer)).containsExactly("MERGED_ROWS_DIFFER");
        assertThat(form.with("baseStations", "id,lat,lon\n7a,45,9\n7b,45,9\n8a,96,9")
                        .send(api)
                        .pointers())
                .containsExactly("/baseStations/4/lat");
    }

    @Test
    void openCellIdsLayoutNamesTheColumnsOfAFileWithNoHeader() {
        JsonNode stations = imported(
                        "GSM,2,3,4,5,0,9.25,45.5,800,1,1,1,1,0~NR,2,3,4,6,0,9.5,45.5,70,1,1,1,1,0",
                        "/files/baseStations={layout: 'opencellid'}")
                .at("/scenario/baseStations");

        assertThat(stations.findValuesAsString("rangeM")).containsExactly("800.0", "70.0");
        assertThat(stations.findValuesAsString("lon")).containsExactly("9.25", "9.5");
    }

    @Test
    void anEncodingIsSuggestedAndThenUsedForWhatIsNotUnicode() {
        String file = "名称,东,北\n山顶,116.4,39.9\n";
        Form form = Form.of("").with("baseStations", file.getBytes(Charset.forName("GBK")));
        Form told = form.defaults("/encoding='GBK'; /columns/baseStations={id: '名称', lon: '东', lat: '北'}");

        assertThat(form.send(api).messages()).contains("defaults.encoding", "GBK");
        assertThat(told.send(api).json().at("/scenario/baseStations/0/id").asString())
                .isEqualTo("山顶");
        assertThat(told.with("baseStations", file).send(api).json())
                .isEqualTo(told.send(api).json());
    }

    @Test
    void idColumnsMayBeCalledAsOtherFilesCallThem() {
        JsonNode answer = Form.of("station_id,tasks\nhill,4")
                .with("users", "user_id,home\nfarm,hill")
                .with("services", "service\nradar")
                .with("demand", "user_id,service_name,tasks\nfarm,radar,9")
                .send(api)
                .json();

        assertThat(answer.at("/scenario/users/0/demand").toString()).isEqualTo("{\"radar\":9.0}");
        assertThat(answer.at("/warnings").findValuesAsString("code")).containsExactly("DEMAND_COUNTED_TWICE");
    }

    @Test
    void aPreviewShowsAFileThatAnImportRefuses() {
        Form form = Form.of("Masts\nSito;Nord;Est\nhill;45,5;9,25")
                .with("users", "%PDF")
                .with("defaults", "{\"columns\": {\"baseStations\": {\"lat\": \"Nord\", \"id\": \"gone\"}}}");
        JsonNode files = api.post("/v1/imports/previews", form.bytes(), "Content-Type", Form.TYPE)
                .json()
                .get("files");

        assertThat(files.propertyNames()).containsExactly("baseStations");
        assertThat(files.at("/baseStations/headerLine").asInt()).isEqualTo(2);
        assertThat(files.at("/baseStations/rows").toString()).isEqualTo("[[\"hill\",\"45,5\",\"9,25\"]]");
        assertThat(files.at("/baseStations/used").toString()).isEqualTo("{\"lat\":\"Nord\"}");
    }

    /** These few stations are far apart, which is beside the point. */
    private static List<String> codes(JsonNode answer) {
        return answer.get("warnings").findValuesAsString("code").stream()
                .filter(code -> !code.equals("FEW_NEIGHBOURS"))
                .toList();
    }

    private JsonNode imported(String file, String edits) {
        Form form = Form.of(file.replace('~', '\n'));
        Answer answer = (edits == null ? form : form.defaults(edits)).send(api);
        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
        return answer.json();
    }
}
