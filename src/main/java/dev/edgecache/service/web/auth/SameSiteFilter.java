package dev.edgecache.service.web.auth;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * With no authentication, keeps web pages from using a browser's access to the service. A page on another site gives
 * itself away by {@code Origin}; one that has pointed its own DNS name at this address, by {@code Host}.
 */
final class SameSiteFilter extends OncePerRequestFilter {
    /** Addresses, and names that no outside DNS server answers for. */
    private static final Pattern NOT_REBINDABLE =
            Pattern.compile("(.+\\.)?localhost\\.?|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]", Pattern.CASE_INSENSITIVE);

    private final List<String> allowedHosts;
    private final RequestMatcher exempt;
    private final Denials denials;

    SameSiteFilter(List<String> allowedHosts, RequestMatcher exempt, Denials denials) {
        this.allowedHosts = allowedHosts;
        this.exempt = exempt;
        this.denials = denials;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return exempt.matches(request);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // The header itself: a page can set X-Forwarded-Host, and so the request's server name.
        String authority = request.getHeader(HttpHeaders.HOST);
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (authority != null && !isAllowed(authority.replaceFirst(":\\d*$", ""))) {
            denials.refuse(
                    request,
                    response,
                    HttpStatus.FORBIDDEN,
                    "With no authentication, the service does not answer under the Host \"" + authority
                            + "\". Call it by its address, or add the name to planner.auth.allowed-hosts.");
        } else if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(authority)) {
            denials.refuse(
                    request,
                    response,
                    HttpStatus.FORBIDDEN,
                    "With no authentication, the service answers only its own pages, not the Origin \"" + origin
                            + "\". A proxy in front of it must pass the Host header on unchanged.");
        } else {
            chain.doFilter(request, response);
        }
    }

    private boolean isAllowed(String host) {
        return NOT_REBINDABLE.matcher(host).matches()
                || allowedHosts.stream().anyMatch(allowed -> allowed.equals("*") || allowed.equalsIgnoreCase(host));
    }
}
