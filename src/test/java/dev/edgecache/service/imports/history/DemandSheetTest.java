package dev.edgecache.service.imports.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.service.web.Limits;
import java.io.ByteArrayInputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** The network is in Berlin, an hour ahead of UTC in winter. In a file, ~ ends a line. */
class DemandSheetTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-02-14T14:00:00Z",
                "2025-02-14 15:00",
                "2025-02-14 09:00:00.000-05",
                "20250214T140000Z",
                "2025/2/14 15:00",
                "2025-02-14 15:00:00 +0100",
                "2025-02-14 14:00:00 UTC",
                "1739541600",
                "1739541600000",
                "1739541600.000",
                "2025021415",
                "45702,625",
                "14.02.2025 15:00",
                "14/02/25 15:00",
                "14-2-2025 15:00:00",
                "2/14/2025 3:00 PM",
                "02/14/2025, 03:00:00\u202fpm",
                "14 Feb 2025 15:00",
                "14-Feb-25 15:00",
                "Feb 14, 2025 @ 15:00:00.000",
                "Fri, 14 Feb 2025 14:00:00 GMT",
                "14. Februar 2025 15:00",
                "2025年2月14日 15:00",
                "2025年2月14日15时",
                "2025/2/14 下午3:00",
                "2025. 2. 14. 오후 3:00",
                "14.2.2025 15.00"
            })
    void aTimeIsReadHoweverItIsSpelt(String time) {
        assertThat(read("time;user;service;tasks~" + time + ";007;maps;5", null))
                .containsExactly("2025-02-14T14:00:00Z 007 maps 5.0");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Tasks;Service;User ID;Timestamp~1.200,5;maps;="007";2025-02-14 15:00 |
            Demand in March~~Date,Hour,Site,App,Requests,note~2025-02-14,15,007,maps,1200.5,peak |
            Wann;Ort;Dienst;Anfragen~14.02.2025 15:00;007;maps;1200,5 | userLabel=Ort&serviceLabel=Dienst
            time,user,service,hits,count~2025-02-14 15:00,007,maps,1200.5,3 | tasksColumn=hits
            time,user,service,tasks~01/02/2025 15:00,007,maps,~14/02/2025 15:00,007,maps,1200.5 |
            time,user,service,tasks~25/02/14 14:00,007,maps,1.2005 K | dateOrder=ymd&timeZone=UTC
            sep=,~"Time","{app=""maps"", site=""007""}","{app=""maps"", site=""8""}"~1739541600000,1200.5, |
            Time,"hits{pop=""007"",job=""maps"",site=""x""}"~1739541600000,1200.5 | userLabel=pop&serviceLabel=job
            Series;Time;Value~"007 maps";1739541600;1200.5~"007 maps";1739545200;null | series={user} {service}
            Time,eu/maps@007 (sum)~1739541600,1200.5 | series=*/{service}@{user} (sum)
            Id,m1,m2~StatusCode,Complete,Complete~Messages,,~Label,007,8~2025/02/14 15:00:00,1200.5, | service=maps
            Time (UTC),user,service,tasks~2025-02-14 14:00,007,maps,1200.5 |
            Date,Hour (GMT+5:30),user,service,tasks~2025-02-14,19:30,007,maps,1200.5 |
            timestamp_utc,user,service,tasks~2025-02-14 14:00,007,maps,1200.5 |
            Time (CST),user,service,tasks~2025-02-14 08:00,007,maps,1200.5 | timeZone=America/Chicago
            time,time zone,user,service,tasks~2025-02-14 23:00,Asia/Tokyo,007,maps,1200.5 |
            Date,Hour,user,service,tasks~14/02/2025,15:00-16:00,007,maps,1200.5 |
            When,007~14/02/2025 15:00-16:00,1200.5~14/02/2025 16:00-17:00, | service=maps
            time,007~2025-02-14 04:00-10:00,1200.5~2025-02-14 09:00-10:00, | service=maps
            time,user,service,Calls (thousands)~2025-02-14 15:00,007,maps,1.2005 |
            ,007~2025-02-14 15:00,1200.5 | service=maps
            time,site,node,pop,app,hits~2025-02-14 15:00,a,b,007,maps,1200.5 | userLabel=pop
            time,user,service,tasks~2025-02-14 15:00,007,maps,1200.5 | userLabel=pop
            time,site,maps,video~2025-02-14 15:00,007,1200.5,N/A |
            timestamp,RequestCount_Sum~2025-02-14 15:00,1200.5 | user=007&service=maps
            """)
    void aTableIsReadHoweverItIsLaidOut(String file, String parameters) {
        assertThat(read(file, parameters))
                .filteredOn(row -> !row.endsWith("NaN"))
                .containsExactly("2025-02-14T14:00:00Z 007 maps 1200.5");
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,user,service,tasks~01/02/2025,a,b,1~02/02/2025,a,b,1 | | '01/02/2025' is ambiguous & dateOrder
            time,user,service,tasks~13/02/2025,a,b,1~02/13/2025,a,b,1 | | line 3 & order DMY
            Time (CST),user,service,tasks~2025-02-14 08:00,a,b,1 | | 'CST' & timeZone
            time,tz,user,service,tasks~2025-02-14 08:00,UTC,a,b,1~2025-02-14 08:00,CET,c,b,1 | | 'UTC', 'CET'
            Time,"hits_total{site=""a"",app=""b""}"~1739541600,51200 | | raw counter
            Series,Time,Value~"rate(hits{site=""a"",app=""b""}[5m])",1739541600,2 | | a rate
            time,user,service,Requests per minute~1739541600,a,b,1 | | a rate
            time,user,service,tasks~1.73954E+12,a,b,1 | | cut off
            time,user,service,tasks~2025-03-30 02:30,a,b,1 | | Europe/Berlin & timeZone
            time,user,service,hits,count~1739541600,a,b,1,2 | | 'count' and 'hits' & tasksColumn
            time,user,service,in,out~1739541600,a,b,1,2 | | 'in', 'out' & tasksColumn
            from,until,user,service,tasks~1739541600,1739545200,a,b,1 | | 'from', 'until' & timeColumn
            time,site,service,tasks~1739541600,a,b,1 | userLabel=pop | no column is called 'pop'
            Time,Metric,Site,App,Value~1739541600,hits,a,b,9~1739541600,errors,a,b,1 | | 'errors' is another series
            time,a,b~1739541600,5m,1 | service=s | '5m' is not a number
            time,value~1739541600,1 | | one series & the parameter service
            time,value~1739541600,1 | service=b | no column gives the user & parameter user
            Series,Time,Value~a b,1739541600,1 | | 'a b' names no user & parameter series
            Time,"{pop=""a"",app=""b""}"~1739541600,1 | | labels 'pop', 'app' & userLabel
            Time,sum(rate(hits[5m]))~1739541600,1 | user=a&service=b | is a rate
            time,value~1739541600,1 | series={user}{service} | text between its parts
            """)
    void whatIsAmbiguousIsNamedWithTheParameterThatSettlesIt(String file, String parameters, String words) {
        assertThatThrownBy(() -> read(file, parameters))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContainingAll(words.split(" & ", -1));
    }

    @Test
    void anEmptyCellIsUnknownAndAGuardedIdIsItself() {
        assertThat(read("time,user,service,tasks~2025-02-14,'=a,'tis,", null))
                .containsExactly("2025-02-13T23:00:00Z =a 'tis NaN");
    }

    @Test
    void theHourThatIsWrittenTwiceInAutumnIsTwoHours() {
        assertThat(read("time,a,b~2025-10-26 02:00,1,2~2025-10-26 02:00,3,4", "service=s"))
                .containsExactly(
                        "2025-10-26T00:00:00Z a s 1.0",
                        "2025-10-26T00:00:00Z b s 2.0",
                        "2025-10-26T01:00:00Z a s 3.0",
                        "2025-10-26T01:00:00Z b s 4.0");
    }

    @Test
    void everyFaultHasItsLineAndColumn() {
        assertThatThrownBy(() ->
                        read("time,user,service,tasks~noon,a,b,1~2026-02-30,,b,-1~2026-03-01,a,b,\"1,234\"", null))
                .isInstanceOfSatisfying(
                        InvalidRequestException.class,
                        e -> assertThat(e.faults())
                                .extracting(Fault::pointer)
                                .containsExactly(
                                        "/demand/2/time",
                                        "/demand/3/time",
                                        "/demand/3/user",
                                        "/demand/3/tasks",
                                        "/demand/4/tasks"));
    }

    private static List<String> read(String file, String parameters) {
        Map<String, String> given = new HashMap<>();
        for (String parameter : parameters == null ? new String[0] : parameters.split("&", -1)) {
            given.put(parameter.split("=", -1)[0], parameter.split("=", -1)[1]);
        }
        List<String> rows = new ArrayList<>();
        DemandSheet.read(
                new ByteArrayInputStream(file.replace('~', '\n').getBytes(UTF_8)),
                JsonMapper.shared().convertValue(given, DemandLayout.class),
                ZoneId.of("Europe/Berlin"),
                Limits.defaults(),
                (time, user, service, tasks, pointer) -> rows.add(time + " " + user + " " + service + " " + tasks));
        return rows;
    }
}
