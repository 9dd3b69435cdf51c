package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "A device, or any group of devices at one place. It needs a `position`, `links` or a `home`.")
public record User(
        @Schema(description = "Unique among the users.") String id,
        @Nullable Position position,

        @Schema(description = "Measured links. They replace all geometry for this user.") @Nullable
        List<Link> links,

        @Schema(
                description =
                        "Id of the station that earns its benefit, bears its costs and passes its tasks to the cloud. By default the one with the best rate, of its `owner` if it has one.")
        @Nullable
        String home,

        @Schema(description = "Tasks in one period, by service id. They may be fractional.") @Default
        Map<String, Double> demand,

        @Schema(description = "Transmit power, in dBm.") @Default("10")
        double txPowerDbm,

        @Schema(description = "By service id, where this user's tasks differ from the service's.") @Default
        Map<String, TaskProfile> taskProfiles,

        @Schema(description = "The operator whose subscriber it is. Its home is then one of that owner's stations.")
        @Nullable
        String owner) {

    /** A user with the default power and the services' own tasks. */
    public static User at(String id, Position position, Map<String, Double> demand) {
        return new User(id, position, null, null, demand, 10, Map.of(), null);
    }

    public User withDemand(Map<String, Double> tasks) {
        return new User(id, position, links, home, tasks, txPowerDbm, taskProfiles, owner);
    }

    public User withOwner(@Nullable String operator) {
        return new User(id, position, links, home, demand, txPowerDbm, taskProfiles, operator);
    }
}
