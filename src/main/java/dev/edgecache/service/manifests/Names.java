package dev.edgecache.service.manifests;

import static dev.edgecache.support.Wording.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What Kubernetes and container runtimes take as a name. */
public final class Names {
    static final int LONGEST_LABEL = 63;
    static final int LONGEST_SUBDOMAIN = 253;

    private static final int LONGEST_RELEASE = 53;
    private static final int LONGEST_IMAGE = 512;
    private static final int LONGEST_SLUG = 32;
    private static final String WORD = "[a-z0-9]([-a-z0-9]*[a-z0-9])?";
    private static final Pattern LABEL = Pattern.compile(WORD);
    private static final Pattern SUBDOMAIN = Pattern.compile(WORD + "(\\." + WORD + ")*");

    /** The outline of an OCI reference: [host[:port]/]path[:tag][@digest]. */
    private static final Pattern IMAGE = Pattern.compile("(([a-zA-Z0-9][a-zA-Z0-9.-]*|\\[[0-9a-fA-F:]+])(:[0-9]+)?/)?"
            + "[a-z0-9][a-z0-9._-]*(/[a-z0-9][a-z0-9._-]*)*(:\\w[\\w.-]{0,127})?(@[A-Za-z0-9+._-]+:[0-9a-fA-F]+)?");

    private Names() {}

    /** A query parameter that must be a DNS label. Null if it is absent or empty. */
    public static @Nullable String label(String parameter, @Nullable String text) {
        return checked(
                parameter,
                text,
                name -> name.length() <= LONGEST_LABEL && LABEL.matcher(name).matches(),
                "up to 63 lower-case letters, digits and inner hyphens");
    }

    /** A query parameter that must name a secret. Null if it is absent or empty. */
    public static @Nullable String secret(String parameter, @Nullable String text) {
        return checked(
                parameter,
                text,
                Names::isSubdomain,
                "a secret's name alone: up to 253 lower-case letters, digits, and inner hyphens and dots");
    }

    private static @Nullable String checked(
            String parameter, @Nullable String text, Predicate<String> valid, String wanted) {
        if (text == null || text.isEmpty()) {
            return null;
        } else if (!valid.test(text)) {
            throw new InvalidRequestException(List.of(
                    new Fault("", "The parameter " + parameter + " is " + quote(text) + ". Give " + wanted + ".")));
        }
        return text;
    }

    static boolean isSubdomain(String name) {
        return name.length() <= LONGEST_SUBDOMAIN && SUBDOMAIN.matcher(name).matches();
    }

    static boolean isImage(String reference) {
        return reference.length() <= LONGEST_IMAGE && IMAGE.matcher(reference).matches();
    }

    /**
     * A DNS label that shows what it can of the id, and ends in a hash of the id and its context. Clusters hold objects
     * under these names, so the rule must never change.
     */
    public static String objectName(String id, String context) {
        return name(id, context, LONGEST_LABEL);
    }

    /** The same, cut to what Helm takes as the name of a release. Argo CD gives a release its Application's name. */
    public static String releaseName(String id, String context) {
        return name(id, context, LONGEST_RELEASE);
    }

    private static String name(String id, String context, int longest) {
        String letters = Normalizer.normalize(id, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        String slug = letters.substring(0, Math.min(letters.length(), LONGEST_SLUG));
        // No id holds a line break, so no two pairs give one text.
        String hash = "-" + hash(id + "\n" + context);
        String shown = ("edge-cache-" + slug).replaceAll("[^a-z0-9]+", "-");
        return shown.substring(0, Math.min(shown.length(), longest - hash.length()))
                        .replaceFirst("-$", "")
                + hash;
    }

    static String hash(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(24);
    }
}
