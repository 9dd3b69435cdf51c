package dev.edgecache.service.web.auth;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;

/** A caller whose key or token has been checked. It does not keep the secret, so nothing can log it. */
final class AuthenticatedCaller extends AbstractAuthenticationToken {
    private final transient Caller caller;

    AuthenticatedCaller(Caller caller) {
        super(List.of());
        this.caller = caller;
        setAuthenticated(true);
    }

    static AuthenticatedCaller of(Jwt verified) {
        String issuer = verified.getClaimAsString(JwtClaimNames.ISS);
        String subject = verified.getSubject();
        if (issuer == null || subject == null || subject.isBlank()) {
            throw new InvalidBearerTokenException("It needs the claims iss and sub, which say whose plans it sees");
        }
        return new AuthenticatedCaller(Caller.ofToken(issuer, subject));
    }

    @Override
    public Caller getPrincipal() {
        return caller;
    }

    @Override
    public @Nullable Object getCredentials() {
        return null;
    }
}
