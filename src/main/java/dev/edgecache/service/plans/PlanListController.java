package dev.edgecache.service.plans;

import dev.edgecache.service.jobs.store.Cursor;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.jobs.store.JobStore;
import dev.edgecache.service.web.Paging;
import dev.edgecache.service.web.auth.Caller;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = PlanController.TAG)
final class PlanListController {
    private static final int LARGEST_PAGE = 1000;

    private final JobStore plans;

    PlanListController(JobStore plans) {
        this.plans = plans;
    }

    @Operation(operationId = "listPlans", summary = "List your plans", description = "Newest first, without results.")
    @ApiResponse(responseCode = "200", description = "One page.")
    @GetMapping(path = "/v1/plans", produces = MediaType.APPLICATION_JSON_VALUE)
    PlanPage list(
            Caller caller,
            @Parameter(description = "Only plans with this status.") @RequestParam(required = false) @Nullable
                    JobStatus status,
            @Parameter(description = "Only plans with exactly this name.") @RequestParam(required = false) @Nullable
                    String name,
            @Parameter(description = "The most plans on a page, from 1 to " + LARGEST_PAGE + ".")
                    @RequestParam(defaultValue = "50")
                    int limit,
            @Parameter(description = "The `nextCursor` of the page before.") @RequestParam(required = false) @Nullable
                    String cursor) {
        Paging.checkLimit(limit, LARGEST_PAGE);
        List<JobRow> rows = plans.list(
                caller, status, name, Paging.parse(cursor, Cursor::parse).orElse(null), limit + 1);
        return new PlanPage(
                rows.stream().limit(limit).map(Plan::withoutResult).toList(),
                rows.size() > limit ? Cursor.at(rows.get(limit - 1)).text() : null);
    }
}
