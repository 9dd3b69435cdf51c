package dev.edgecache.service.web.auth;

import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.security.autoconfigure.actuate.web.servlet.EndpointRequest;
import org.springframework.boot.security.oauth2.server.resource.autoconfigure.OAuth2ResourceServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtTypeValidator;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.firewall.FirewalledRequest;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.HeaderWriterFilter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.util.StringUtils;

/** The API needs a caller. The console's files, the API's documentation, the probes and the metrics do not. */
@Configuration(proxyBeanMethods = false)
class AuthConfiguration {
    private static final String BEARER = "Bearer ";

    /** The paths whose last segment is an id of the caller's, which may hold an encoded slash, semicolon or percent sign. */
    private static final Pattern ENDS_IN_ID = Pattern.compile("/v1/networks/[\\w.-]+/(stations|zones)/[^/;]+");

    private final RequestMatcher monitoring = EndpointRequest.to("health", "prometheus");
    private final RequestMatcher guarded = new OrRequestMatcher(
            PathPatternRequestMatcher.pathPattern("/v1/**"),
            EndpointRequest.toAnyEndpoint().excluding("health", "prometheus"));

    @Bean
    SecurityFilterChain security(
            HttpSecurity http,
            AuthSettings settings,
            Denials denials,
            ObjectProvider<OAuth2ResourceServerProperties> oidc,
            ObjectProvider<JwtDecoder> decoder) {
        // There are no cookies, so there is nothing to forge a request with.
        http.csrf(csrf -> csrf.disable())
                .logout(logout -> logout.disable())
                .requestCache(cache -> cache.disable())
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers ->
                        headers.cacheControl(cache -> cache.disable()).addObjectPostProcessor(new HeadersFirst()));
        switch (settings.mode()) {
            case NONE ->
                http.addFilterBefore(
                        new SameSiteFilter(settings.allowedHosts(), monitoring, denials), AuthorizationFilter.class);
            case API_KEY -> requireBearer(http, new ApiKeys(settings.apiKeys()), denials);
            case OIDC -> requireBearer(http, new OidcTokens(oidc.getObject().getJwt(), decoder), denials);
        }
        return http.build();
    }

    private void requireBearer(HttpSecurity http, AuthenticationManager tokens, Denials denials) {
        http.authorizeHttpRequests(rules -> rules
                        // These continue a request that has been let in.
                        .dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(guarded)
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .exceptionHandling(failures -> failures.authenticationEntryPoint(denials::unauthenticated));
        BearerTokenAuthenticationFilter filter = new BearerTokenAuthenticationFilter(tokens, this::bearerToken);
        filter.setAuthenticationFailureHandler(denials::unauthenticated);
        http.addFilter(filter);
    }

    /** Spring's own reader knows only the characters of Base64, and an API key may have others. */
    private @Nullable Authentication bearerToken(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !StringUtils.startsWithIgnoreCase(header, BEARER) || !guarded.matches(request)) {
            return null;
        }
        String token = header.substring(BEARER.length()).strip();
        return token.isEmpty() ? null : new BearerTokenAuthenticationToken(token);
    }

    /** Spring's default refuses the type that RFC 9068 gives to access tokens. */
    @Bean
    JwtTypeValidator tokenTypes() {
        JwtTypeValidator types = new JwtTypeValidator("JWT", "at+jwt", "application/at+jwt");
        types.setAllowEmpty(true);
        return types;
    }

    @Bean
    WebSecurityCustomizer firewall(Denials denials) {
        StrictHttpFirewall usual = strictFirewall();
        StrictHttpFirewall forIds = strictFirewall();
        forIds.setAllowUrlEncodedSlash(true);
        forIds.setAllowUrlEncodedPercent(true);
        forIds.setAllowSemicolon(true);
        HttpFirewall firewall = new HttpFirewall() {
            @Override
            public FirewalledRequest getFirewalledRequest(HttpServletRequest request) {
                String path = request.getRequestURI()
                        .substring(request.getContextPath().length());
                return (ENDS_IN_ID.matcher(path).matches() ? forIds : usual).getFirewalledRequest(request);
            }

            @Override
            public HttpServletResponse getFirewalledResponse(HttpServletResponse response) {
                return usual.getFirewalledResponse(response);
            }
        };
        return web -> web.httpFirewall(firewall)
                .requestRejectedHandler((request, response, cause) -> denials.refuse(
                        request,
                        response,
                        HttpStatus.BAD_REQUEST,
                        "The method is unusual, or the path has something like //, /../, a semicolon or an encoded"
                                + " control character. The routes are listed at /swagger-ui.html."));
    }

    private static StrictHttpFirewall strictFirewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        // It checks these only when a route reads them, where its refusal would be a 500. The routes check their own.
        firewall.setAllowedHeaderValues(value -> true);
        firewall.setAllowedParameterNames(name -> true);
        return firewall;
    }

    /** The same document in every mode, so that one generated client serves them all. */
    @Bean
    OpenApiCustomizer bearerScheme() {
        return api -> api.schemaRequirement(
                        "bearer",
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("An API key or an OpenID Connect access token, as `planner.auth.mode`"
                                        + " says. With the mode `none`, leave it out."))
                .security(List.of(new SecurityRequirement().addList("bearer"), new SecurityRequirement()));
    }

    /** Written late, the headers race with an event stream that another thread has begun. */
    private static final class HeadersFirst implements ObjectPostProcessor<HeaderWriterFilter> {
        @Override
        public <F extends HeaderWriterFilter> F postProcess(F filter) {
            filter.setShouldWriteHeadersEagerly(true);
            return filter;
        }
    }
}
