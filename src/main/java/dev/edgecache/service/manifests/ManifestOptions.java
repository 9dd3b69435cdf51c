package dev.edgecache.service.manifests;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.service.web.RefusalException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The query of a request for manifests, checked.
 *
 * @param apiVersion with its group, as in an object
 */
record ManifestOptions(
        Target target,
        Scope scope,
        String apiVersion,
        @Nullable String namespace,
        @Nullable String imagePullSecret,
        int parallelism,
        int deadlineSeconds) {
    static final String PARALLELISM = "50";
    static final String DEADLINE_SECONDS = "1800";

    private static final int MOST_NODES = 100_000;
    private static final int WEEK_SECONDS = 7 * 24 * 60 * 60;

    /** An empty parameter counts as absent, since that is what an unset shell variable gives. */
    static ManifestOptions parse(
            String targetName,
            String scope,
            String version,
            String namespace,
            String imagePullSecret,
            int parallelism,
            int deadlineSeconds) {
        Target target = choose("target", targetName, List.of(Target.values()));
        String group = target.group() + "/";
        var options = new ManifestOptions(
                target,
                choose("scope", scope, List.of(Scope.values())),
                group
                        + (version.isEmpty()
                                ? target.versions().get(0)
                                : choose("apiVersion", version.replace(group, ""), target.versions())),
                namespace.isEmpty() ? null : namespace,
                imagePullSecret.isEmpty() ? null : imagePullSecret,
                within("parallelism", parallelism, MOST_NODES),
                within("deadlineSeconds", deadlineSeconds, WEEK_SECONDS));
        if (target == Target.DAEMONSET && options.scope() == Scope.ADD) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST,
                    "",
                    "The scope add would stop a service on every node that already runs it. Leave scope out for daemonset.");
        }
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

    private static int within(String parameter, int value, int most) {
        if (value < 1 || value > most) {
            throw new RefusalException(
                    HttpStatus.BAD_REQUEST,
                    "",
                    "The parameter " + parameter + " is " + value + ". Give from 1 to " + most + ".");
        }
        return value;
    }

    private static <E> E choose(String parameter, String text, List<E> choices) {
        return choices.stream()
                .filter(choice ->
                        choice.toString().equalsIgnoreCase(text.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new RefusalException(
                        HttpStatus.BAD_REQUEST,
                        "",
                        "The parameter " + parameter + " is " + (text.isEmpty() ? "missing" : quote(text))
                                + ". Give one of " + choices + "."));
    }
}
