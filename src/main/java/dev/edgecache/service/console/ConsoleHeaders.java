package dev.edgecache.service.console;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Lets the console run only its own scripts and styles, and reach only this service and the tile server. */
@Component
final class ConsoleHeaders extends OncePerRequestFilter {

    private final String policy;

    ConsoleHeaders(ConsoleSettings settings) {
        // Leaflet cancels a tile by pointing it at a data: image.
        String tiles = settings.tileSource().map(source -> " data: " + source).orElse("");
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'" + tiles
                + "; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        String path = request.getServletPath();
        return !(path.equals("/") || path.equals("/index.html") || path.startsWith("/console/"));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        response.setHeader("Content-Security-Policy", policy);
        // The files are small and their names carry no version: a cache would mix two releases.
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        chain.doFilter(request, response);
    }
}
