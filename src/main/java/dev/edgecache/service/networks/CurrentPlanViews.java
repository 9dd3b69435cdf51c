package dev.edgecache.service.networks;

import dev.edgecache.service.networks.store.NetworkStore;
import dev.edgecache.service.networks.store.Snapshot;
import dev.edgecache.service.web.auth.Caller;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.PathParameter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Serves the routes of a plan under a network's {@code current} too, and lists them in the contract as their copies. */
@RestController
@Order(0)
final class CurrentPlanViews implements OpenApiCustomizer {
    private static final String VIEWS = "routes|routing|explanation|manifests";

    /** These say where traffic goes, so they follow what has happened since the plan. */
    private static final Set<String> SERVING = Set.of("routes", "routing");

    private final NetworkStore networks;

    CurrentPlanViews(NetworkStore networks) {
        this.networks = networks;
    }

    @Hidden
    @GetMapping("/v1/networks/{name}/current/{view:" + VIEWS + "}")
    void forward(
            Caller caller,
            @PathVariable String name,
            @PathVariable String view,
            HttpServletRequest http,
            HttpServletResponse response)
            throws IOException, ServletException {
        Snapshot network = networks.snapshot(caller, name);
        String path = "/v1/plans/" + network.currentPlan() + "/" + view;
        if (SERVING.contains(view)) {
            network.serving().attachTo(http);
        } else if (view.equals("manifests")) {
            network.rolledOut().attachTo(http);
        }
        response.setHeader(
                HttpHeaders.CONTENT_LOCATION,
                http.getContextPath() + path + (http.getQueryString() == null ? "" : "?" + http.getQueryString()));
        http.getRequestDispatcher(path).forward(http, response);
    }

    @Override
    public void customise(OpenAPI api) {
        for (String view : VIEWS.split("\\|", -1)) {
            PathItem ofPlan = api.getPaths().get("/v1/plans/{id}/" + view);
            if (ofPlan != null) {
                api.path("/v1/networks/{name}/current/" + view, new PathItem().get(ofCurrent(ofPlan.getGet(), view)));
            }
        }
    }

    private static Operation ofCurrent(Operation ofPlan, String view) {
        Parameter name = new PathParameter()
                .name("name")
                .description("The network's name.")
                .schema(new JsonSchema().types(new HashSet<>(Set.of("string"))));
        Operation copy = new Operation();
        BeanUtils.copyProperties(ofPlan, copy);
        return copy.operationId("getCurrent" + StringUtils.capitalize(view))
                .tags(List.of(NetworkController.TAG))
                .summary("The current plan's " + view)
                .description("As `/v1/plans/{id}/" + view + "`. `Content-Location` names the plan that answered."
                        + (SERVING.contains(view)
                                ? " Its demand is routed anew around stations that are out and copies that are not ready."
                                : ""))
                .parameters(ofPlan.getParameters().stream()
                        .map(parameter -> parameter.getIn().equals("path") ? name : parameter)
                        .toList());
    }
}
