package dev.edgecache.service.samples;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestReader;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The samples by name, for a caller that is no HTTP request. */
public final class Samples {
    private static final Map<String, Class<? extends Generator>> GENERATORS =
            Map.of("paper", PaperParameters.class, "city", CityParameters.class, "fleet", FleetParameters.class);

    public static final Set<String> NAMES = GENERATORS.keySet();

    record Common(@Default("1") long seed, @Nullable Association association) {}

    private Samples() {}

    /** The parameters are those of the sample's route but for {@code strategy}. */
    public static PlanRequest generate(String name, ObjectNode parameters, Limits limits) {
        var faults = new Faults();
        Common common = bind(parameters.deepCopy().retain("seed", "association"), Common.class, faults, limits);
        Generator generator = bind(
                parameters.deepCopy().remove(List.of("seed", "association")),
                requireNonNull(GENERATORS.get(name)),
                faults,
                limits);
        faults.throwIfAny();
        return new PlanRequest(
                generator.generate(
                        common.seed,
                        requireNonNullElse(common.association, generator.usualAssociation()),
                        limits,
                        bytes -> {}),
                Strategy.COOPERATIVE,
                Options.DEFAULT,
                name,
                null);
    }

    static List<String> parametersOf(String name) {
        return Stream.concat(
                        Stream.of("seed", "strategy", "association"),
                        Stream.of(requireNonNull(GENERATORS.get(name)).getRecordComponents())
                                .map(RecordComponent::getName))
                .toList();
    }

    private static <T> T bind(ObjectNode fields, Class<T> type, Faults faults, Limits limits) {
        try (JsonParser parser = JsonMapper.shared().createParser(fields.toString())) {
            parser.nextToken();
            return new RequestReader(limits).bind(parser, type, "", faults);
        }
    }
}
