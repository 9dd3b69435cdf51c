package dev.edgecache.cli;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.samples.Samples;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Every combination of some factors' values, each applied to a sample or a request. The last factor varies fastest. */
final class Experiment {
    private static final long MOST_RUNS = 100_000_000;

    private final Requests requests = new Requests();
    private final String source;
    private final @Nullable PlanRequest given;
    private final List<Factor> factors;
    private long runs = 1;

    /** @param source a sample's name, or a file */
    Experiment(String source, List<Factor> factors, Streams streams) {
        this.source = source;
        this.factors = factors;
        if (!Samples.NAMES.contains(source) && !source.equals("-") && !new File(source).exists()) {
            throw Commands.refusal(
                    "",
                    quote(source) + " is neither a file nor one of the samples " + new TreeSet<>(Samples.NAMES) + ".");
        }
        given = Samples.NAMES.contains(source) ? null : streams.read(source, requests::plan);
        Set<String> names = new HashSet<>();
        for (Factor factor : factors) {
            if (!names.add(factor.name())) {
                throw Commands.refusal(
                        "", quote(factor.name()) + " is given twice. List its values once, with commas.");
            } else if (given != null && !factor.isField()) {
                throw Commands.refusal(
                        "",
                        "Only a sample takes " + quote(factor.name())
                                + ". In a request, vary strategy or a field such as options.seed.");
            }
            runs *= factor.values().size();
            if (runs > MOST_RUNS) {
                throw Commands.refusal("", "These values make more than " + MOST_RUNS + " runs. Give fewer.");
            }
        }
    }

    long runs() {
        return runs;
    }

    /** One for each factor. */
    List<String> values(long run) {
        List<String> values = new ArrayList<>();
        for (int i = factors.size() - 1; i >= 0; i--) {
            List<String> choices = factors.get(i).values();
            values.add(choices.get((int) (run % choices.size())));
            run /= choices.size();
        }
        Collections.reverse(values);
        return values;
    }

    /** Tries each value once, so that a typing error is refused before hours of runs. Seeds cannot be wrong. */
    void check() {
        request(values(0));
        for (int i = 0; i < factors.size(); i++) {
            Factor factor = factors.get(i);
            for (String value : factor.values().subList(1, factor.values().size())) {
                if (!(factor.name().endsWith("seed") && value.matches("-?\\d{1,18}"))) {
                    List<String> values = values(0);
                    values.set(i, value);
                    request(values);
                }
            }
        }
    }

    /** It is read again as JSON, so that it is checked as the service would. */
    PlanRequest request(List<String> values) {
        ObjectNode parameters = Json.MAPPER.createObjectNode();
        for (int i = 0; i < factors.size(); i++) {
            if (!factors.get(i).isField()) {
                parameters.set(factors.get(i).name(), json(values.get(i)));
            }
        }
        JsonNode request = Json.MAPPER.valueToTree(
                given != null ? given : Samples.generate(source, parameters, requests.limits()));
        for (int i = 0; i < factors.size(); i++) {
            if (factors.get(i).isField()) {
                set(request, factors.get(i).name(), json(values.get(i)));
            }
        }
        return requests.plan(new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(request)));
    }

    private static void set(JsonNode request, String path, JsonNode value) {
        int dot = path.lastIndexOf('.');
        String parent = dot < 0 ? "" : "/" + path.substring(0, dot).replace('.', '/');
        if (!(request.at(parent) instanceof ObjectNode object)) {
            throw Commands.refusal(parent, "The request has no object there, so " + quote(path) + " cannot be set.");
        }
        object.set(path.substring(dot + 1), value);
    }

    private static JsonNode json(String value) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (value.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
            return nodes.numberNode(new BigDecimal(value));
        }
        return switch (value) {
            case "true", "false" -> nodes.booleanNode(Boolean.parseBoolean(value));
            case "null" -> nodes.nullNode();
            default -> nodes.stringNode(value);
        };
    }
}
