package dev.edgecache.service.web.server;

import dev.edgecache.service.web.ProblemValve;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import org.apache.catalina.core.StandardHost;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.HttpHeaders;
import org.springframework.validation.Validator;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    @Bean
    TomcatContextCustomizer problemValve() {
        return context -> ((StandardHost) context.getParent()).setErrorReportValveClass(ProblemValve.class.getName());
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> connections(
            UploadSettings uploads, TomcatServerProperties tomcat) {
        return factory -> {
            factory.setProtocol(ConnectionProtocol.class.getName());
            // The firewall says where an encoded slash is allowed.
            factory.addConnectorCustomizers(connector -> connector.setEncodedSolidusHandling("passthrough"));
            factory.addEngineValves(new ConnectionValve(uploads, tomcat));
        };
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new NotForCaches())
                .addPathPatterns("/v1/plans/**", "/v1/networks/**", "/v1/what-ifs/**");
        registry.addInterceptor(new ParameterCheck()).addPathPatterns("/v1/**");
    }

    /** Requests have their own checks, and Spring would otherwise start Bean Validation. */
    @Override
    public Validator getValidator() {
        return Validator.forInstanceOf(Object.class, (target, errors) -> {});
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverterFactory(new AnyCaseEnums());
    }

    /** A query takes an enum's constants in any letter case, as a body does. */
    private static final class AnyCaseEnums implements ConverterFactory<String, Enum<?>> {
        @Override
        @SuppressWarnings("NullAway") // A converter may return null, which stands for an absent parameter.
        public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
            return text -> text.isEmpty()
                    ? null
                    : Arrays.stream(type.getEnumConstants())
                            .filter(constant -> constant.name().equalsIgnoreCase(text.strip()))
                            .findFirst()
                            .orElseThrow(() -> new IllegalArgumentException("Not a " + type.getSimpleName()));
        }
    }

    /** These answers are one caller's, change with time, and depend on how long the client would wait. */
    private static final class NotForCaches implements HandlerInterceptor {
        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (!response.containsHeader(HttpHeaders.CACHE_CONTROL)) {
                response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
                response.addHeader(HttpHeaders.VARY, "Prefer");
            }
            return true;
        }
    }
}
