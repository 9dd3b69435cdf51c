package dev.edgecache.manifests;

import static dev.edgecache.scenario.Wording.quote;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.web.RefusalException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** The query of a request for manifests, checked. */
record ManifestOptions(
        Target target,
        Scope scope,
        @Nullable String namespace,
        @Nullable String imagePullSecret) {

    /** An empty parameter counts as absent, since that is what an unset shell variable gives. */
    static ManifestOptions parse(String target, String scope, String namespace, String imagePullSecret) {
        var options = new ManifestOptions(
                choose("target", target, Target.values()),
                choose("scope", scope, Scope.values()),
                namespace.isEmpty() ? null : namespace,
                imagePullSecret.isEmpty() ? null : imagePullSecret);
        List<Fault> faults = new ArrayList<>();
        if (!namespace.isEmpty() && !Names.isLabel(namespace)) {
            faults.add(new Fault(
                    "",
                    "The parameter namespace is " + quote(namespace)
                            + ". Give up to 63 lower-case letters, digits and inner hyphens."));
        }
        if (!imagePullSecret.isEmpty() && !Names.isSubdomain(imagePullSecret)) {
            faults.add(
                    new Fault(
                            "",
                            "The parameter imagePullSecret is " + quote(imagePullSecret)
                                    + ". Give a secret's name alone: up to 253 lower-case letters, digits, and inner hyphens and dots."));
        }
        if (!faults.isEmpty()) {
            throw new InvalidRequestException(faults);
        }
        return options;
    }

    private static <E extends Enum<E>> E choose(String parameter, String text, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice ->
                        choice.toString().equalsIgnoreCase(text.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new RefusalException(
                        HttpStatus.BAD_REQUEST,
                        "",
                        "The parameter " + parameter + " is " + (text.isEmpty() ? "missing" : quote(text))
                                + ". Give one of " + Arrays.toString(choices) + "."));
    }
}
