package dev.edgecache.service.manifests;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.service.web.RefusalException;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;

/**
 * The query of a request for manifests, checked.
 *
 * @param apiVersion with its group, as in an object
 */
public record ManifestOptions(
        Target target,
        Scope scope,
        String apiVersion,
        @Nullable String namespace,
        @Nullable String imagePullSecret,
        int parallelism,
        int deadlineSeconds) {
    public static final String PULL_SECRET = "The name of a secret with the registry's credentials.";

    private static final int MOST_NODES = 100_000;
    private static final int WEEK_SECONDS = 7 * 24 * 60 * 60;

    /** As it was sent. An empty parameter counts as absent, since that is what an unset shell variable gives. */
    public record Query(
            @Parameter(
                    required = true,
                    description = "The controller that takes the objects.",
                    schema =
                            @Schema(
                                    type = "string",
                                    allowableValues = {"kubeedge", "openkruise", "kube-fledged", "daemonset"}))
            @Nullable
            String target,

            @Parameter(
                    description = """
                    `cached` pulls all that is cached, so that failed pulls heal, and `add` only what is new or updated. \
                    Since kube-fledged evicts what is not listed, `add` gives it the whole set of each node that changes. \
                    `daemonset` refuses `add`.""",
                    schema =
                            @Schema(
                                    type = "string",
                                    allowableValues = {"cached", "add"},
                                    defaultValue = "cached"))
            @Nullable
            String scope,

            @Parameter(description = """
                    The objects' namespace; by default kubectl chooses. KubeEdge's objects have none, and there it is \
                    that of the secret, by default `default`.""") @Nullable String namespace,

            @Parameter(description = PULL_SECRET) @Nullable String imagePullSecret,

            @Parameter(
                    description =
                            "For older controllers: `v1alpha1` with OpenKruise before 1.9 or KubeEdge before 1.21.")
            @Nullable
            String apiVersion,

            @Parameter(
                    description = "How many nodes pull one image at a time, with KubeEdge and OpenKruise.",
                    schema = @Schema(type = "integer", format = "int32", defaultValue = "50"))
            @Nullable
            String parallelism,

            @Parameter(
                    description =
                            "After so many seconds a job of KubeEdge or OpenKruise gives up on the nodes that have not finished.",
                    schema = @Schema(type = "integer", format = "int32", defaultValue = "1800"))
            @Nullable
            String deadlineSeconds) {

        public ManifestOptions checked() {
            Target chosen = choose("target", or(target, ""), List.of(Target.values()));
            String group = chosen.group() + "/";
            String version = or(apiVersion, chosen.versions().get(0)).replace(group, "");
            var options = new ManifestOptions(
                    chosen,
                    choose("scope", or(scope, "cached"), List.of(Scope.values())),
                    group + choose("apiVersion", version, chosen.versions()),
                    Names.label("namespace", namespace),
                    Names.secret("imagePullSecret", imagePullSecret),
                    within("parallelism", or(parallelism, "50"), MOST_NODES),
                    within("deadlineSeconds", or(deadlineSeconds, "1800"), WEEK_SECONDS));
            if (chosen == Target.DAEMONSET && options.scope() == Scope.ADD) {
                throw bad(
                        "The scope add would stop a service on every node that already runs it. Leave scope out for daemonset.");
            }
            return options;
        }
    }

    private static String or(@Nullable String given, String absent) {
        return given != null && StringUtils.hasText(given) ? given.strip() : absent;
    }

    private static int within(String parameter, String text, int most) {
        boolean whole = text.matches("-?[0-9]{1,9}");
        int value = whole ? Integer.parseInt(text) : 0;
        if (value < 1 || value > most) {
            throw bad("The parameter " + parameter + " is " + (whole ? text : quote(text)) + ". Give from 1 to " + most
                    + ".");
        }
        return value;
    }

    /** The choice whose text was given, in any case. */
    public static <E> E choose(String parameter, String text, List<E> choices) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        return choices.stream()
                .filter(choice -> choice.toString().equals(wanted))
                .findFirst()
                .orElseThrow(() -> bad("The parameter " + parameter + " is "
                        + (text.isEmpty() ? "missing" : quote(text)) + ". Give one of " + choices + "."));
    }

    private static RefusalException bad(String message) {
        return new RefusalException(HttpStatus.BAD_REQUEST, "", message);
    }
}
