package dev.edgecache.service.web.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.service.web.auth.AuthSettings.Mode;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;

/** No test here opens a port. */
@ExtendWith(OutputCaptureExtension.class)
class AuthSettingsTest {
    private static final InetAddress EVERY_INTERFACE = new InetSocketAddress(0).getAddress();

    @Test
    void withNoAuthenticationTheServiceStaysOnLoopback() {
        AuthSettings open = settings(Mode.NONE, Map.of());

        assertThat(addressOf(open, null).isLoopbackAddress()).isTrue();
        assertThatThrownBy(() -> addressOf(open, EVERY_INTERFACE)).hasMessageContaining("planner.auth.allow-remote");
    }

    @Test
    void goingBeyondTakesASettingAndLogsAWarning(CapturedOutput log) {
        assertThat(addressOf(new AuthSettings(Mode.NONE, Map.of(), true, List.of()), EVERY_INTERFACE))
                .isEqualTo(EVERY_INTERFACE);
        assertThat(log.getAll()).contains("beyond loopback with no authentication");
    }

    @Test
    void withAuthenticationItListensEverywhere() {
        assertThat(addressOf(settings(Mode.API_KEY, Map.of("a", "secret")), null))
                .isNull();
    }

    @Test
    void keysThatWouldNotKeepCallersApartAreRefusedWithoutBeingShown() {
        assertThatThrownBy(() -> settings(Mode.API_KEY, Map.of())).hasMessageContaining("no key");
        assertThatThrownBy(() -> settings(Mode.NONE, Map.of("a", "secret")))
                .hasMessageContaining("would not be checked");
        assertThatThrownBy(() -> settings(Mode.API_KEY, Map.of("a", " "))).hasMessageContaining("api-keys.a");
        assertThatThrownBy(() -> settings(Mode.API_KEY, Map.of("a", "secret", "b", "secret")))
                .hasMessageContaining("another entry")
                .hasMessageNotContaining("secret");
        assertThat(settings(Mode.API_KEY, Map.of("a", "secret")).toString()).doesNotContain("secret");
    }

    @Test
    void oidcNeedsAnIssuerAndAnAudience() {
        var jwt = new OAuth2ResourceServerProperties().getJwt();
        assertThatThrownBy(() -> new OidcTokens(jwt, null)).hasMessageContaining("issuer-uri");

        jwt.setIssuerUri("https://issuer.example");
        assertThatThrownBy(() -> new OidcTokens(jwt, null)).hasMessageContaining("audiences");
    }

    private static AuthSettings settings(Mode mode, Map<String, String> keys) {
        return new AuthSettings(mode, keys, false, List.of());
    }

    private static InetAddress addressOf(AuthSettings auth, InetAddress asked) {
        var server = new ServerProperties();
        server.setAddress(asked);
        var factory = new TomcatServletWebServerFactory();
        new ListenAddress(auth, server).customize(factory);
        return factory.getAddress();
    }
}
