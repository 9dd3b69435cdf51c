package dev.edgecache.service.plans;

import dev.edgecache.service.jobs.OwnJobs;
import dev.edgecache.service.jobs.WaitingRoom;
import dev.edgecache.service.jobs.work.JobWatch;
import dev.edgecache.service.web.auth.Caller;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
@Tag(name = PlanController.TAG)
final class PlanEventsController implements AutoCloseable {
    private final OwnJobs plans;
    private final JobWatch watch;
    private final WaitingRoom room;
    private final ExecutorService writers =
            Executors.newFixedThreadPool(4, new CustomizableThreadFactory("plan-events-"));

    PlanEventsController(OwnJobs plans, JobWatch watch, WaitingRoom room) {
        this.room = room;
        this.plans = plans;
        this.watch = watch;
    }

    @Operation(operationId = "watchPlan", summary = "Watch a plan's progress", description = """
            Server-sent events, whose data is the plan without its result: `progress` at once and at each change, and \
            last `end` with the final status, also if it had ended before. If the plan is deleted, the last event is \
            `deleted`, with only the `id`. A stream that closes with neither was cut: open it again.""")
    @ApiResponse(
            responseCode = "200",
            description = "The events.",
            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM_VALUE, schema = @Schema(type = "string")))
    @ApiResponse(
            responseCode = "429",
            description = "Too many clients are waiting. Try again after `Retry-After`.",
            content = @Content)
    @GetMapping("/v1/plans/{id}/events")
    ResponseEntity<SseEmitter> events(Caller caller, @PlanId @PathVariable String id) {
        return ResponseEntity.ok()

                // Or nginx holds the events back.
                .header("X-Accel-Buffering", "no")
                .body(EventStream.open(room.admit(plans.find(caller, id)), watch, writers));
    }

    @Override
    public void close() {
        writers.shutdownNow();
    }
}
