package dev.edgecache.service.web;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** Gives a problem document to the errors that never reach a controller: Tomcat's own, and those of filters. */
public final class ProblemValve extends ErrorReportValve {
    /** Writes ASCII only, so the charset that the response already has does not matter. */
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    @Override
    protected void report(Request request, Response response, @Nullable Throwable cause) {
        int status = response.getStatus();
        if (status < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
            return;
        }
        try {
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            Writer writer = response.getReporter();
            if (writer != null) {
                writer.write(JSON.writeValueAsString(
                        ProblemDocument.of(HttpStatusCode.valueOf(status), "", describe(status))));
                response.finishResponse();
            }
        } catch (IOException | IllegalStateException e) {
            getContainer().getLogger().debug("The client left before its refusal", e);
        }
    }

    private static String describe(int status) {
        return switch (status) {
            case 400 ->
                "The request is not valid HTTP. Check that its path and query are percent-encoded, and that its headers are plain text and under 8 KB in all.";
            case 401 -> "The request needs a valid token. Send it as Authorization: Bearer.";
            case 404 -> "There is nothing at this path. The routes are listed at /swagger-ui.html.";
            case 405 -> "This path does not take that method. The routes are listed at /swagger-ui.html.";
            case 408 ->
                "The body came too slowly (settings planner.uploads), or too many others are on their way. Send it again.";
            case 500 -> "The service failed. Its log has the cause.";
            default -> "The request cannot be served as it was sent.";
        };
    }
}
