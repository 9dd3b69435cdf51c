package dev.edgecache.evaluations;

import dev.edgecache.network.Survey;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.web.HeapBudget;
import dev.edgecache.web.Intake;
import dev.edgecache.web.Limits;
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
@Tag(name = "Validations", description = "Check a request without planning it.")
final class ValidationController {
    private final Intake intake;
    private final Limits limits;
    private final HeapBudget budget;

    ValidationController(Intake intake, Limits limits, HeapBudget budget) {
        this.intake = intake;
        this.limits = limits;
        this.budget = budget;
    }

    @PostMapping(path = "/v1/validations", produces = MediaType.APPLICATION_JSON_VALUE)
    @Operation(
            operationId = "validateRequest",
            summary = "Check a request",
            description =
                    "Gives the size of the network and the warnings, or the refusal that a plan would get. Nothing is stored.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                                            schema = @Schema(implementation = PlanRequest.class))))
    Validation validate(HttpServletRequest http) throws IOException {
        Survey survey = Survey.of(intake.planRequest(http), limits.pairs());
        budget.checkFits(intake.heap().bytes() + survey.heapBytes());
        return new Validation(survey.summary(), survey.warnings());
    }
}
