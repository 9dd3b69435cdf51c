package dev.edgecache.service.web.auth;

import java.util.Objects;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderInitializationException;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationProvider;
import org.springframework.util.StringUtils;

/** Finds the caller of a JWT with Spring's resource server, and insists on the two checks that it leaves optional. */
final class OidcTokens implements AuthenticationManager {
    private static final String SETTINGS = "spring.security.oauth2.resourceserver.jwt.";

    private final JwtAuthenticationProvider provider;

    OidcTokens(OAuth2ResourceServerProperties.Jwt settings, ObjectProvider<JwtDecoder> decoder) {
        if (!StringUtils.hasText(settings.getIssuerUri())) {
            throw missing("issuer-uri", "Give the iss claim of the tokens to accept.");
        }
        if (settings.getAudiences().stream().noneMatch(StringUtils::hasText)) {
            throw missing(
                    "audiences", "Give the aud claim of tokens for this service, or those for any other would do.");
        }
        provider = new JwtAuthenticationProvider(decoder.getObject());
        provider.setJwtAuthenticationConverter(AuthenticatedCaller::of);
    }

    private static RuntimeException missing(String setting, String remedy) {
        return new InvalidConfigurationPropertyValueException(
                SETTINGS + setting, null, "planner.auth.mode=oidc needs it. " + remedy);
    }

    @Override
    public Authentication authenticate(Authentication bearer) {
        try {
            return Objects.requireNonNull(provider.authenticate(bearer));
        } catch (JwtDecoderInitializationException e) {
            throw new AuthenticationServiceException("The issuer cannot be reached", e);
        }
    }
}
