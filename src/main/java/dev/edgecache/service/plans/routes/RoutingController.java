package dev.edgecache.service.plans.routes;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.edgecache.planning.PlacedNetwork;
import dev.edgecache.planning.RouteWalk;
import dev.edgecache.planning.RoutingEntry;
import dev.edgecache.planning.RoutingTable;
import dev.edgecache.service.plans.CompiledPlans;
import dev.edgecache.service.plans.PlanId;
import dev.edgecache.service.web.Paging;
import dev.edgecache.service.web.RequestHeap;
import dev.edgecache.service.web.auth.Caller;
import dev.edgecache.service.web.server.StrictParameters;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@StrictParameters
@Tag(name = "Routes")
final class RoutingController {
    private static final int LARGEST_PAGE = 100_000;
    private static final int ENTRY_BYTES = 120;
    private static final int STATION_BYTES = 32;

    @Schema(description = "Some of a plan's routing.")
    record RoutingPage(
            @Schema(description = "Users in the request's order, and each one's services in catalogue order.")
            List<RoutingEntry> routing,

            @Schema(description = "The `cursor` of the next page. Absent on the last.") @Nullable
            String nextCursor) {}

    private final CompiledPlans plans;

    RoutingController(CompiledPlans plans) {
        this.plans = plans;
    }

    @Operation(operationId = "getRouting", summary = "Get weights and fallbacks for a traffic layer", description = """
            One entry for each user and each service that it asks for or that a station in its reach runs, so demand that \
            was not forecast has a way too. What has no entry goes to the cloud.""")
    @ApiResponse(responseCode = "200", description = "One page.")
    @ApiResponse(responseCode = "409", description = "The plan has not succeeded.")
    @ApiResponse(responseCode = "422", description = "The plan has no such user.")
    @ApiResponse(responseCode = "429", ref = "Busy")
    @GetMapping(path = "/v1/plans/{id}/routing", produces = APPLICATION_JSON_VALUE)
    RoutingPage page(
            Caller caller,
            @PlanId @PathVariable String id,
            @Parameter(description = "Only the entries of this user.") @RequestParam(required = false) @Nullable
                    String user,
            @Parameter(description = "The most entries on a page, from 1 to " + LARGEST_PAGE + ".")
                    @RequestParam(defaultValue = "1000")
                    int limit,
            @Parameter(description = "The `nextCursor` of the page before.") @RequestParam(required = false) @Nullable
                    String cursor) {
        Paging.checkLimit(limit, LARGEST_PAGE);
        RouteWalk.Place from = Paging.parse(cursor, RoutePage::placeOf).orElse(RouteWalk.Place.START);
        PlacedNetwork plan = plans.load(caller, id);
        new RouteFilter(user, null, null, null).check(plan.network().scenario());

        RoutingTable table = new RoutingTable(plan, from, user);
        List<RoutingEntry> entries = new ArrayList<>();
        while (entries.size() < limit && table.hasNext()) {
            RoutingEntry entry = table.next();
            RequestHeap.reserve(ENTRY_BYTES
                    + (long) STATION_BYTES
                            * (entry.targets().size() + entry.fallbacks().size()));
            entries.add(entry);
        }
        return new RoutingPage(entries, table.hasNext() ? RoutePage.cursorOf(table.place()) : null);
    }
}
