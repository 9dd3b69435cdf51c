package dev.edgecache.benchmark.trial;

import dev.edgecache.network.Survey;
import dev.edgecache.samples.CitySample;
import dev.edgecache.samples.PaperSample;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.web.Limits;
import dev.edgecache.web.RefusalException;
import dev.edgecache.web.RequestReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A network to measure on. */
public record Instance(String name, Scenario scenario) {
    public static final String SYNTAX =
            "paper, city, city:STATIONS, or a request file, of which only the scenario counts.";

    private static final int CITY_STATIONS = 1_000;
    private static final long SAMPLE_SEED = 1;

    /** A sample once under each rule, or a file as it is. */
    public static List<Instance> named(List<String> names, List<Association> rules) {
        return names.stream()
                .flatMap(name -> name.matches("paper|city(:[1-9]\\d{0,5})?")
                        ? rules.stream().map(rule -> sample(name, rule))
                        : Stream.of(read(Path.of(name))))
                .toList();
    }

    public static Instance city(int stations, Association rule) {
        return new Instance(
                stations == CITY_STATIONS ? "city" : "city:" + stations,
                CitySample.of(stations).generate(SAMPLE_SEED, rule));
    }

    private static Instance sample(String name, Association rule) {
        return switch (name) {
            case "paper" -> new Instance(name, PaperSample.generate(SAMPLE_SEED, rule));
            case "city" -> city(CITY_STATIONS, rule);
            default -> city(Integer.parseInt(name.substring("city:".length())), rule);
        };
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
        return name + (scenario.association() == Association.LEAST_COST ? ", least cost" : ", best channel");
    }

    public PlanRequest request(Strategy strategy, Options options) {
        return PlanRequest.of(scenario, strategy, options);
    }
}
