package dev.edgecache.benchmark.trial;

import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.samples.Samples;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.RequestReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** A network to measure on. */
public record Instance(String name, Scenario scenario) {
    public static final String SYNTAX = "a sample (paper, city, fleet or sites), as in city, city:125 or"
            + " city:125:load=0.6, or a request file, of which only the scenario counts.";

    /** A sample's name, then its stations, then any parameters of its route. */
    private static final Pattern SAMPLE = Pattern.compile("(paper|city|fleet|sites)(:\\d{1,9}|:\\w+=[\\w.]+)*");

    /** A sample once under each rule, or a file as it is. */
    public static List<Instance> named(List<String> names, List<Association> rules) {
        return names.stream()
                .flatMap(name -> SAMPLE.matcher(name).matches()
                        ? rules.stream().map(rule -> sample(name, rule))
                        : Stream.of(read(Path.of(name))))
                .toList();
    }

    public static Instance city(int stations, Association rule) {
        return sample("city:" + stations, rule);
    }

    private static Instance sample(String name, Association rule) {
        String[] parts =
                name.replaceFirst("^sites", "fleet:layers=false:rules=false").split(":", -1);
        ObjectNode parameters = JsonMapper.shared().createObjectNode().put("association", rule.name());
        for (int i = 1; i < parts.length; i++) {
            String[] pair = (parts[i].contains("=") ? parts[i] : "baseStations=" + parts[i]).split("=", -1);
            parameters.set(pair[0], value(pair[1]));
        }
        try {
            return new Instance(
                    name,
                    Samples.generate(parts[0], parameters, Limits.defaults()).scenario());
        } catch (InvalidRequestException | TooLargeException | RefusalException e) {
            throw new IllegalArgumentException("'" + name + "' is refused: " + e.getMessage(), e);
        }
    }

    private static JsonNode value(String text) {
        try {
            return JsonMapper.shared().readTree(text);
        } catch (JacksonException notANumberOrBoolean) {
            return StringNode.valueOf(text);
        }
    }

    private static Instance read(Path file) {
        try (InputStream body = Files.newInputStream(file)) {
            PlanRequest request = RequestReader.withDefaultLimits().readPlanRequest(body);
            Survey.of(request, Limits.defaults().pairs());
            return new Instance(file.getFileName().toString().replaceFirst("\\.json.*", ""), request.scenario());
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read '" + file + "'. Name " + SYNTAX, e);
        } catch (InvalidRequestException | TooLargeException | RefusalException e) {
            throw new IllegalArgumentException("'" + file + "' is refused: " + e.getMessage(), e);
        }
    }

    public String label() {
        return name + (scenario.associationOrDefault() == Association.LEAST_COST ? ", least cost" : ", best channel");
    }

    public PlanRequest request(Strategy strategy, Options options) {
        return PlanRequest.of(scenario, strategy, options);
    }
}
