package dev.edgecache.service.imports.defaults;

import dev.edgecache.scenario.Default;
import dev.edgecache.scenario.Position;
import dev.edgecache.scenario.TaskProfile;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A user's fields, where its row does not give them.")
public record UserDefaults(
        @Nullable Position position,

        @Schema(description = "Id of its home station.") @Nullable
        String home,

        @Schema(description = "The operator whose subscriber it is.") @Nullable
        String owner,

        @Schema(description = "Transmit power, in dBm. It holds for the stations' own demand too.") @Default("10")
        double txPowerDbm,

        @Schema(description = "By service id, where its tasks differ from the service's.") @Default
        Map<String, TaskProfile> taskProfiles,

        @Schema(description = "Tasks in one period, split by the services' `weight`.") @Nullable
        Double tasks,

        @Schema(description = "Instead of `tasks`: tasks in one period, by service id.") @Default
        Map<String, Double> demand) {}
