package dev.edgecache.service.plans.routes;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.RouteWalk;
import dev.edgecache.service.plans.CompiledPlans;
import dev.edgecache.service.plans.PlanId;
import dev.edgecache.service.web.CsvCells;
import dev.edgecache.service.web.Paging;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import io.swagger.v3.oas.annotations.Hidden;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/v1/plans/{id}/routes")
@Tag(name = "Routes", description = "Where each demand of a plan runs.")
final class RouteController {
    private static final String CSV = "text/csv";
    private static final int LARGEST_PAGE = 100_000;
    private static final int ROUTE_BYTES = 64;

    private final CompiledPlans plans;

    RouteController(CompiledPlans plans) {
        this.plans = plans;
    }

    @Operation(operationId = "listRoutes", summary = "List where each demand runs", description = """
            With `Accept: text/csv` all routes come as one UTF-8 file, whatever `limit` and `cursor` say. There an id \
            that starts like a formula, or with an apostrophe, has an apostrophe put before it.""")
    @ApiResponse(
            responseCode = "200",
            description = "One page, or the whole file.",
            content = {
                @Content(mediaType = APPLICATION_JSON_VALUE, schema = @Schema(implementation = RoutePage.class)),
                @Content(mediaType = CSV, schema = @Schema(type = "string"))
            })
    @ApiResponse(responseCode = "409", description = "The plan has not succeeded.")
    @ApiResponse(responseCode = "422", description = "A parameter names an id that the plan does not have.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping(produces = APPLICATION_JSON_VALUE)
    RoutePage page(
            Caller caller,
            @PlanId @PathVariable String id,
            @ParameterObject RouteFilter filter,
            @Parameter(description = "The most routes on a page, from 1 to " + LARGEST_PAGE + ".")
                    @RequestParam(defaultValue = "1000")
                    int limit,
            @Parameter(description = "The `nextCursor` of the page before.") @RequestParam(required = false) @Nullable
                    String cursor) {
        Paging.checkLimit(limit, LARGEST_PAGE);
        RouteWalk.Place from = Paging.parse(cursor, RoutePage::placeOf).orElse(RouteWalk.Place.START);
        RequestHeap.reserve((long) limit * ROUTE_BYTES);
        return RoutePage.take(walk(plans.load(caller, id), from, filter), limit);
    }

    @Hidden // OpenAPI has one operation for a path and method.
    @GetMapping(produces = CSV)
    void file(Caller caller, @PathVariable String id, @ParameterObject RouteFilter filter, HttpServletResponse response)
            throws IOException {
        PlacedNetwork plan = plans.load(caller, id);
        RouteWalk routes = walk(plan, RouteWalk.Place.START, filter);
        RouteCsv.write(routes, CsvCells.download(response, "routes-" + id));
    }

    private static RouteWalk walk(PlacedNetwork plan, RouteWalk.Place from, RouteFilter filter) {
        filter.check(plan.network().scenario());
        return new RouteWalk(plan, from, filter::admits);
    }
}
