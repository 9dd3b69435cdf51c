package dev.edgecache.service.web.server;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNull;

import dev.edgecache.service.web.RefusalException;
import dev.edgecache.support.Wording;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterNameDiscoverer;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Refuses a query parameter that looks like a misspelling of one of the route's, which would silently give the default.
 * Others, such as cache busters, pass unless the route has {@link StrictParameters} or was forwarded to.
 */
final class ParameterCheck implements HandlerInterceptor {
    private static final ParameterNameDiscoverer NAMES = new DefaultParameterNameDiscoverer();

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() == null || !(handler instanceof HandlerMethod route)) {
            return true;
        }
        boolean strict = route.getBeanType().isAnnotationPresent(StrictParameters.class)
                || request.getDispatcherType() == DispatcherType.FORWARD;
        List<String> known = parametersOf(route);
        for (String name : request.getParameterMap().keySet()) {
            String suggestion = known.contains(name) ? "" : Wording.suggestion(name, known);
            if (!suggestion.isEmpty() || (strict && !known.contains(name))) {
                throw new RefusalException(
                        HttpStatus.BAD_REQUEST,
                        "",
                        "There is no parameter " + quote(name) + "." + suggestion
                                + (known.isEmpty()
                                        ? " This route takes none."
                                        : " This route takes " + String.join(", ", known) + "."));
            }
        }
        return true;
    }

    private static List<String> parametersOf(HandlerMethod route) {
        List<String> names = new ArrayList<>();
        for (MethodParameter parameter : route.getMethodParameters()) {
            RequestParam declared = parameter.getParameterAnnotation(RequestParam.class);
            if (declared != null) {
                parameter.initParameterNameDiscovery(NAMES);
                names.add(declared.name().isEmpty() ? requireNonNull(parameter.getParameterName()) : declared.name());
            } else if (parameter.hasParameterAnnotation(ParameterObject.class)) {
                Arrays.stream(parameter.getParameterType().getRecordComponents())
                        .map(RecordComponent::getName)
                        .forEach(names::add);
            }
        }
        return names;
    }
}
