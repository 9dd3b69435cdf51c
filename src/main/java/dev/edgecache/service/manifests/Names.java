package dev.edgecache.service.manifests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/** What Kubernetes and container runtimes take as a name. */
public final class Names {
    static final int LONGEST_LABEL = 63;
    static final int LONGEST_SUBDOMAIN = 253;

    private static final int LONGEST_IMAGE = 512;
    private static final int LONGEST_SLUG = 32;
    private static final String WORD = "[a-z0-9]([-a-z0-9]*[a-z0-9])?";
    private static final Pattern LABEL = Pattern.compile(WORD);
    private static final Pattern SUBDOMAIN = Pattern.compile(WORD + "(\\." + WORD + ")*");

    /** The outline of an OCI reference: [host[:port]/]path[:tag][@digest]. */
    private static final Pattern IMAGE = Pattern.compile("(([a-zA-Z0-9][a-zA-Z0-9.-]*|\\[[0-9a-fA-F:]+])(:[0-9]+)?/)?"
            + "[a-z0-9][a-z0-9._-]*(/[a-z0-9][a-z0-9._-]*)*(:\\w[\\w.-]{0,127})?(@[A-Za-z0-9+._-]+:[0-9a-fA-F]+)?");

    private Names() {}

    static boolean isLabel(String name) {
        return name.length() <= LONGEST_LABEL && LABEL.matcher(name).matches();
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
        String letters = Normalizer.normalize(id, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        String slug = letters.substring(0, Math.min(letters.length(), LONGEST_SLUG));
        // No id holds a line break, so no two pairs give one text.
        String hash = UUID.nameUUIDFromBytes((id + "\n" + context).getBytes(UTF_8))
                .toString()
                .replace("-", "")
                .substring(20);
        return ("edge-cache-" + slug + "-" + hash).replaceAll("[^a-z0-9]+", "-");
    }
}
