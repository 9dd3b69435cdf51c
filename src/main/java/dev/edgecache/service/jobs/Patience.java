package dev.edgecache.service.jobs;

import java.math.BigInteger;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * How long an answer waits for a plan's end, by the header {@code Prefer}. As RFC 7240 says, a preference that cannot
 * be understood is ignored, the first of a kind counts, and {@code wait} beside {@code respond-async} is kept to.
 */
@ConfigurationProperties("planner")
record Patience(
        @DefaultValue("30s") Duration defaultWait,
        @DefaultValue("300s") Duration maxWait) {
    private static final Pattern WAIT =
            Pattern.compile("(?:^|,)\\s*wait\\s*=\\s*\"?(\\d+)\"?\\s*(?:[,;]|$)", Pattern.CASE_INSENSITIVE);
    private static final Pattern ASYNC =
            Pattern.compile("(?:^|,)\\s*respond-async\\s*(?:[,;]|$)", Pattern.CASE_INSENSITIVE);

    Patience {
        if (defaultWait.isNegative() || defaultWait.compareTo(maxWait) > 0) {
            throw new IllegalArgumentException("planner.default-wait is " + defaultWait.toMillis()
                    + " ms and planner.max-wait is " + maxWait.toMillis()
                    + " ms. The first must lie between 0 and the second. Give the unit, as in 30s.");
        }
    }

    /** For a request that sets a plan on its way to the end. */
    Duration ofCommand(@Nullable String prefer) {
        return preferred(prefer, defaultWait);
    }

    Duration ofQuery(@Nullable String prefer) {
        return preferred(prefer, Duration.ZERO);
    }

    private Duration preferred(@Nullable String prefer, Duration otherwise) {
        if (prefer == null) {
            return otherwise;
        }
        Matcher wait = WAIT.matcher(prefer);
        if (wait.find()) {
            BigInteger seconds = new BigInteger(wait.group(1));
            return Duration.ofSeconds(
                    seconds.min(BigInteger.valueOf(maxWait.toSeconds())).longValue());
        }
        return ASYNC.matcher(prefer).find() ? Duration.ZERO : otherwise;
    }
}
