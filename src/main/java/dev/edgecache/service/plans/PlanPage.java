package dev.edgecache.service.plans;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "One page of a caller's plans.")
record PlanPage(
        @Schema(description = "Newest first, without their results.")
        List<Plan> plans,

        @Schema(description = "Send it as `cursor` for the next page. The last page has none.") @Nullable
        String nextCursor) {}
