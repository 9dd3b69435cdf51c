package dev.edgecache.service.evaluations;

import dev.edgecache.model.survey.Survey;
import dev.edgecache.planning.Billing;
import dev.edgecache.planning.Evaluation;
import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.Limits;
import dev.edgecache.service.web.RequestHeap;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Evaluations", description = "Price a placement that is given.")
final class EvaluationController {
    private final Intake intake;
    private final Limits limits;

    EvaluationController(Intake intake, Limits limits) {
        this.intake = intake;
        this.limits = limits;
    }

    @PostMapping(path = "/v1/evaluations", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "evaluatePlacement",
            summary = "Price a placement",
            description =
                    "Routes the scenario's demand over the placement, with no search, so that actual demand can be billed. Nothing is stored.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            schema = @Schema(implementation = EvaluationRequest.class))))
    Evaluation evaluate(HttpServletRequest http) throws IOException {
        EvaluationRequest request = intake.evaluationRequest(http);
        RequestHeap.reserve(Survey.ownHeapBytes(request.scenario()));
        RequestHeap.reserve(Survey.of(request.scenario(), limits.pairs())
                .refusingUnsafeDefaults()
                .heapBytes());
        return Billing.evaluate(request);
    }
}
