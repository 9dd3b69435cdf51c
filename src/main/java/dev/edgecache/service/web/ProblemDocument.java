package dev.edgecache.service.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.Faults;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;

@Schema(name = "Problem", description = "Why a request was refused or a plan failed (RFC 9457).")
public record ProblemDocument(
        @Schema(description = "Always `about:blank`: the status says what kind of problem it is.")
        String type,

        @Schema(description = "The status in words.") String title,
        @Schema(description = "The HTTP status.") int status,

        @Schema(description = "The first fault, and how many others there are.")
        String detail,

        @Schema(description = "Every fault found, up to 100.")
        List<Fault> errors,

        @Schema(description = "Only on the routes for Argo CD, which shows no other field: all faults in one text.")
        @Nullable
        @JsonInclude(JsonInclude.Include.NON_NULL)
        String message) {

    public ProblemDocument withMessage() {
        String all = errors.stream().map(Fault::message).collect(Collectors.joining(" "));
        return new ProblemDocument(type, title, status, detail, errors, all);
    }

    public static ProblemDocument of(HttpStatusCode status, String pointer, String message) {
        return of(status, List.of(new Fault(pointer, message)));
    }

    public static ProblemDocument of(HttpStatusCode status, List<Fault> faults) {
        HttpStatus known = HttpStatus.resolve(status.value());
        String others = faults.size() == 1
                ? ""
                : " (" + (faults.size() >= Faults.MOST ? "At least " : "") + (faults.size() - 1) + " more in errors.)";
        return new ProblemDocument(
                "about:blank",
                known == null ? "Error" : known.getReasonPhrase(),
                status.value(),
                faults.get(0).message() + others,
                faults,
                null);
    }
}
