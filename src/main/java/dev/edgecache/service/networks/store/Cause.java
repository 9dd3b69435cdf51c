package dev.edgecache.service.networks.store;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(name = "RevisionCause", enumAsRef = true, description = """
        `PLAN`: a plan became current by itself. `APPROVAL`: a caller applied a held plan or a dry run. `ROLLBACK`: a \
        caller went back to an earlier revision. `REPORT`: a caller stated what a station holds, or removed one.""")
public enum Cause {
    PLAN,
    APPROVAL,
    ROLLBACK,
    REPORT
}
