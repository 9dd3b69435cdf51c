package dev.edgecache.service.networks;

import dev.edgecache.service.networks.store.NetworkRow;
import dev.edgecache.service.web.RefusalException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** The headers {@code If-Match} and {@code If-None-Match} of a write. */
record Precondition(@Nullable String ifMatch, @Nullable String ifNoneMatch) {
    /** Refuses with 412 unless they hold for the network, which is null if there is none. */
    void check(@Nullable NetworkRow network) {
        if (ifMatch != null && !matches(ifMatch, network)) {
            throw failed(
                    network == null
                            ? "If-Match was given, but there is no such network. Leave it out to create one."
                            : "The network has changed: its ETag is now " + network.etag()
                                    + ". Get it again, and repeat your edit.");
        } else if (ifNoneMatch != null && matches(ifNoneMatch, network)) {
            throw failed("If-None-Match was given, and the network exists. Leave it out to replace the network.");
        }
    }

    /** A proxy that compresses makes a tag weak, and a shell takes its quotes. Neither changes which version it names. */
    private static boolean matches(String tags, @Nullable NetworkRow network) {
        return network != null
                && Stream.of(tags.split(",", -1))
                        .map(Precondition::bare)
                        .anyMatch(tag -> tag.equals("*") || tag.equals(bare(network.etag())));
    }

    private static String bare(String tag) {
        return tag.strip().replaceFirst("^W/", "").replace("\"", "");
    }

    private static RefusalException failed(String message) {
        return new RefusalException(HttpStatus.PRECONDITION_FAILED, "", message);
    }
}
