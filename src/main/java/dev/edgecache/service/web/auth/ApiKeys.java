package dev.edgecache.service.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;

/** Finds the caller that a bearer token is the key of. */
final class ApiKeys implements AuthenticationManager {
    private static final Logger LOG = LoggerFactory.getLogger(ApiKeys.class);
    private static final int HARD_TO_GUESS_LENGTH = 16;

    private final Map<String, String> keysByName;

    ApiKeys(Map<String, String> keysByName) {
        this.keysByName = keysByName;
        List<String> weak = keysByName.entrySet().stream()
                .filter(entry -> entry.getValue().length() < HARD_TO_GUESS_LENGTH)
                .map(Map.Entry::getKey)
                .toList();
        if (!weak.isEmpty()) {
            LOG.warn("The API keys of {} are short enough to guess. Make one with: openssl rand -hex 32", weak);
        }
    }

    @Override
    public Authentication authenticate(Authentication bearer) {
        byte[] given = String.valueOf(bearer.getCredentials()).getBytes(UTF_8);
        String match = null;
        // Every key is compared, and isEqual takes a time that depends on its first argument's length alone.
        for (Map.Entry<String, String> entry : keysByName.entrySet()) {
            if (MessageDigest.isEqual(given, entry.getValue().getBytes(UTF_8))) {
                match = entry.getKey();
            }
        }
        if (match == null) {
            throw new InvalidBearerTokenException("It is not one of this service's API keys");
        }
        return new AuthenticatedCaller(Caller.ofKey(match));
    }
}
