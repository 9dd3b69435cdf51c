package dev.edgecache.service.web.auth;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Reports a misplaced setting under {@code planner.auth} by name alone. Spring would print its value, perhaps a key. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class AuthSettingsFailure extends AbstractFailureAnalyzer<BindException> {
    @Override
    protected @Nullable FailureAnalysis analyze(Throwable failure, BindException cause) {
        String name = cause.getName().toString();
        if (name.equals("planner.auth")
                && cause.getCause() instanceof UnboundConfigurationPropertiesException unknown) {
            return describe(
                    "There is no such setting: "
                            + unknown.getUnboundProperties().stream()
                                    .map(setting -> setting.getName().toString())
                                    .toList(),
                    cause);
        }
        return name.startsWith("planner.auth.api-keys") ? describe(name + " needs a caller's name.", cause) : null;
    }

    private static FailureAnalysis describe(String fault, BindException cause) {
        return new FailureAnalysis(
                fault, "Under planner.auth, set mode, api-keys.NAME, allow-remote or allowed-hosts.", cause);
    }
}
