package dev.edgecache.service.web.auth;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.stereotype.Component;

/** Keeps a service with no authentication on loopback, unless it is told otherwise in so many words. */
@Component
class ListenAddress implements WebServerFactoryCustomizer<ConfigurableWebServerFactory> {
    private static final Logger LOG = LoggerFactory.getLogger(ListenAddress.class);

    /** Null for every interface. */
    private final @Nullable InetAddress address;

    ListenAddress(AuthSettings auth, ServerProperties server) {
        address = choose(auth, server.getAddress());
    }

    private static @Nullable InetAddress choose(AuthSettings auth, @Nullable InetAddress asked) {
        if (auth.mode() != AuthSettings.Mode.NONE || (asked != null && asked.isLoopbackAddress())) {
            return asked;
        }
        if (auth.allowRemote()) {
            LOG.warn("Listening beyond loopback with no authentication: whoever reaches this port can make, read and"
                    + " delete every plan. Set planner.auth.mode to api-key or oidc.");
            return asked;
        }
        if (asked != null) {
            throw new InvalidConfigurationPropertyValueException(
                    "server.address",
                    asked.getHostAddress(),
                    "It is beyond loopback, and there is no authentication. Set planner.auth.mode to api-key or oidc,"
                            + " or accept the risk with planner.auth.allow-remote=true.");
        }
        return InetAddress.getLoopbackAddress();
    }

    @Override
    public void customize(ConfigurableWebServerFactory factory) {
        factory.setAddress(address);
    }
}
