package dev.edgecache.service.imports.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.web.JsonDocuments;
import dev.edgecache.service.web.Limits;
import dev.edgecache.support.HeapMeter;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemandHistoryTest {
    private final List<String> rows = new ArrayList<>();
    private final DemandSink sink =
            (time, user, service, tasks, pointer) -> rows.add(time + " " + user + " " + service + " " + tasks);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,user,service,tasks\n2026-03-01T14:00:00Z,007,maps,1200.5",
                "Tasks;Service;User ID;Timestamp\r\n1.200,5;maps;=\"007\";2026-03-01T15:00+01:00\r\n",
                "Demand in March\n\ntime\tuser\tservice\ttasks\tnote\n2026-03-01 09:00:00.000-05\t007\tmaps\t1200,5\tpeak",
                "time,user,service,tasks\n20260301T140000Z,007,maps,1200.5"
            })
    void csvIsReadAsPeopleSaveIt(String file) {
        assertThat(csv(file)).noneMatch(warning -> warning.code().equals("TIME_WITHOUT_OFFSET"));
        assertThat(rows).containsExactly("2026-03-01T14:00:00Z 007 maps 1200.5");
    }

    @Test
    void aTimeWithNoOffsetIsUtcAndAGuardedIdIsItself() {
        List<Warning> warnings = csv("time,user,service,tasks\n2026-03-01 14:00,'=a,'tis,NaN");

        assertThat(warnings).extracting(Warning::code).containsExactly("TIME_WITHOUT_OFFSET");
        assertThat(rows).containsExactly("2026-03-01T14:00:00Z =a 'tis NaN");
    }

    @Test
    void everyFaultOfACsvHasItsLineAndColumn() {
        assertThatThrownBy(() ->
                        csv("time,user,service,tasks\n01/03/2026,a,b,1\n2026-02-30,,b,-1\n2026-03-01,a,b,\"1,234\""))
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
        assertThatThrownBy(() -> csv("time,user,count\n2026-03-01,a,1")).hasMessageContaining("'service', 'tasks'");
    }

    @Test
    void aSampleFallsIntoThePeriodThatEndsAtIt() {
        prometheus("{'status': 'success', 'data': {'resultType': 'matrix', 'result': ["
                + "{'metric': {'site': 'a', 'app': 'maps'}, 'values': [[3600, '2'], [3600.5, 'NaN']]},"
                + "{'value': [7200, '1e3'], 'metric': {'app': 'maps', 'site': 'b'}}]}, 'warnings': ['slow']}");

        assertThat(rows)
                .containsExactly(
                        "1970-01-01T00:59:59.999999999Z a maps 2.0",
                        "1970-01-01T01:00:00.499999999Z a maps NaN",
                        "1970-01-01T01:59:59.999999999Z b maps 1000.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'status': 'error', 'error': 'parse error'} | parse error
            {'status': 'success'} | no data.result
            {'data': {'resultType': 'scalar', 'result': [1, '2']}} | no labels
            {'data': {'result': [{'metric': {'node': 'a', 'app': 'b'}, 'value': [1, '2']}]}} | only 'node', 'app'
            {'data': {'result': [{'metric': {'site': 'a', 'app': 'b'}, 'value': [1, '+Inf']}]}} | '+Inf'
            {'data': {'result': [{'metric': {'site': 'a', 'app': 'b'}, 'value': [1772373600000, '1']}]}} | seconds since 1970
            """)
    void anAnswerThatHoldsNoCountsIsRefused(String answer, String words) {
        assertThatThrownBy(() -> prometheus(answer))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aPartialAnswerAndSamplesThatAddUpAreToldAndOneSeriesMayLackALabel() {
        List<Warning> warnings = prometheus(
                "{'warnings': ['store down'], 'data': {'result': [{'metric': {'app': 'maps'}, 'value': [3600, '1']},"
                        + "{'metric': {'site': 'a', 'app': 'maps'}, 'values': [[3300, '2'], [3600, '2'], [3900, '2']]}]}}");

        assertThat(warnings)
                .extracting(warning -> warning.code() + " " + warning.count())
                .containsExactly("PROMETHEUS_WARNING 1", "SAMPLES_ADDED 1");
        assertThat(rows).hasSize(4).first().isEqualTo("1970-01-01T00:59:59.999999999Z  maps 1.0");
    }

    private List<Warning> csv(String file) {
        return DemandCsv.read(
                new ByteArrayInputStream(file.getBytes(UTF_8)),
                Limits.defaults(),
                HeapMeter.unlimited(),
                null,
                null,
                sink);
    }

    private List<Warning> prometheus(String answer) {
        return new JsonDocuments(Limits.defaults())
                .read(new ByteArrayInputStream(answer.replace('\'', '"').getBytes(UTF_8)), "", parser -> {
                    parser.nextToken();
                    return PrometheusDemand.read(parser, "site", "app", 3600, sink);
                });
    }
}
