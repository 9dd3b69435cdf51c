package dev.edgecache.service.jobs;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.headers.Header;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes the headers and answers of a route that queues a job, in the words of {@link Submissions} and {@link Answers#created}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Parameter(
        name = Submissions.KEY_HEADER,
        in = ParameterIn.HEADER,
        schema = @Schema(type = "string"),
        description =
                "Makes a retry safe: the same key and request give the same answer, in whatever state, for as long as it is kept. 1 to 255 ASCII characters.")
@Parameter(
        name = Answers.PREFER,
        in = ParameterIn.HEADER,
        schema = @Schema(type = "string"),
        description = Answers.HOW_LONG)
@ApiResponse(
        responseCode = "201",
        description = "It has ended.",
        headers = @Header(name = "Location", description = "Its path.", schema = @Schema(type = "string")))
@ApiResponse(
        responseCode = "202",
        description = "It is stored but has not ended. Get it with `Prefer: wait=N`.",
        headers = @Header(name = "Location", description = "Its path.", schema = @Schema(type = "string")))
public @interface CreatesJob {}
