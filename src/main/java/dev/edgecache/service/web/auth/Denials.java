package dev.edgecache.service.web.auth;

import dev.edgecache.service.web.RefusalException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Answers the requests that never reach a route, with the same problem documents as the routes. */
@Component
final class Denials {
    private static final Logger LOG = LoggerFactory.getLogger(Denials.class);

    private final HandlerExceptionResolver problems;

    Denials(@Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        this.problems = problems;
    }

    void unauthenticated(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause) {
        if (cause instanceof AuthenticationServiceException) {
            LOG.error(
                    "A token could not be checked: {}",
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(cause)));
            String message =
                    "The token cannot be checked, because its issuer's keys cannot be fetched. Try again shortly.";
            answer(
                    request,
                    response,
                    new RefusalException(HttpStatus.SERVICE_UNAVAILABLE, "", message, Duration.ofSeconds(5)));
        } else if (cause instanceof OAuth2AuthenticationException) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
            refuse(
                    request,
                    response,
                    HttpStatus.UNAUTHORIZED,
                    "The bearer token is refused. " + cause.getMessage() + ".");
        } else {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
            refuse(
                    request,
                    response,
                    HttpStatus.UNAUTHORIZED,
                    "Send your API key or token in the header Authorization: Bearer.");
        }
    }

    void refuse(HttpServletRequest request, HttpServletResponse response, HttpStatus status, String message) {
        answer(request, response, new RefusalException(status, "", message));
    }

    private void answer(HttpServletRequest request, HttpServletResponse response, RefusalException refusal) {
        problems.resolveException(request, response, null, refusal);
    }
}
