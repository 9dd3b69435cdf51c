package dev.edgecache.cli;

import dev.edgecache.model.survey.Survey;
import dev.edgecache.planning.whatif.WhatIfRequest;
import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestReader;
import java.io.InputStream;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.util.unit.DataSize;

/** Reads requests, and refuses those that the service would. Limits come from system properties of the settings' names. */
final class Requests {
    private static final String PREFIX = "planner.limits.";

    private final Limits limits = readLimits();
    private final RequestReader reader = new RequestReader(limits);

    Limits limits() {
        return limits;
    }

    PlanRequest plan(InputStream body) {
        PlanRequest request = reader.readPlanRequest(body);
        if (request.previousPlan() != null) {
            throw Commands.refusal(
                    "/previousPlan", "The command line stores no plans. Give each station its cached instead.");
        }
        Survey.of(request, limits.pairs()).refusingUnsafeDefaults();
        return request;
    }

    EvaluationRequest evaluation(InputStream body) {
        EvaluationRequest request = reader.readEvaluationRequest(body);
        Survey.of(request.scenario(), limits.pairs()).refusingUnsafeDefaults();
        return request;
    }

    WhatIfRequest whatIf(InputStream body) {
        var faults = new Faults();
        WhatIfRequest request = reader.read(body, WhatIfRequest.class, faults);
        faults.throwIfAny();
        return request;
    }

    private static Limits readLimits() {
        Map<String, String> given = System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith(PREFIX))
                .collect(Collectors.toMap(name -> name.substring(PREFIX.length()), System::getProperty));
        try {
            return given.isEmpty() ? defaultLimits() : Limits.with(given);
        } catch (BindException e) {
            throw Commands.refusal("", "The value of " + e.getName() + " cannot be used. Correct it, or leave it out.");
        }
    }

    /** The same as {@link Limits#defaults()}, whose binder would take a quarter of a small plan's time to load. */
    static Limits defaultLimits() {
        RecordComponent[] settings = Limits.class.getRecordComponents();
        try {
            var constructor = Limits.class.getConstructor(
                    Stream.of(settings).map(RecordComponent::getType).toArray(Class<?>[]::new));
            return constructor.newInstance(Stream.of(constructor.getParameters())
                    .map(Requests::defaultOf)
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A public record has a public constructor", e);
        }
    }

    private static @Nullable Object defaultOf(Parameter setting) {
        DefaultValue given = setting.getAnnotation(DefaultValue.class);
        if (given == null) {
            return null;
        }
        String text = given.value()[0];
        return switch (setting.getType().getSimpleName()) {
            case "int" -> Integer.valueOf(text);
            case "long" -> Long.valueOf(text);
            case "double" -> Double.valueOf(text);
            case "DataSize" -> DataSize.parse(text);
            default -> DurationStyle.detectAndParse(text);
        };
    }
}
