package dev.edgecache.service.evaluations;

import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.service.jobs.Admission;
import dev.edgecache.service.web.Intake;
import dev.edgecache.service.web.auth.Caller;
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
    private final Admission admission;

    ValidationController(Intake intake, Admission admission) {
        this.intake = intake;
        this.admission = admission;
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
    Validation validate(Caller caller, HttpServletRequest http) throws IOException {
        Admission.Admitted admitted = admission.admit(caller, intake.planRequest(http));
        return new Validation(admitted.summary(), admitted.warnings());
    }
}
