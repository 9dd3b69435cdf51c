package dev.edgecache.service.imports.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.web.JsonDocuments;
import dev.edgecache.service.web.Limits;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemandHistoryTest {
    private final List<String> rows = new ArrayList<>();
    private final DemandSink sink =
            (time, user, service, tasks, pointer) -> rows.add(time + " " + user + " " + service + " " + tasks);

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

    private List<Warning> prometheus(String answer) {
        return new JsonDocuments(Limits.defaults())
                .read(new ByteArrayInputStream(answer.replace('\'', '"').getBytes(UTF_8)), "", parser -> {
                    parser.nextToken();
                    return PrometheusDemand.read(parser, "site", "app", 3600, sink);
                });
    }
}
