package dev.edgecache.service.networks.demand;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@Schema(description = "One user's expected demand.")
public record UserDemand(
        @Schema(description = "The user's id.") String id,
        @Schema(description = "Tasks, by service id.") Map<String, Double> demand) {

    /** The demand that a request states under {@code /users}, by user and service, once it is held against the scenario. */
    static Map<String, Map<String, Double>> checked(List<UserDemand> stated, Scenario scenario) {
        Map<String, Map<String, Double>> byUser = new HashMap<>();
        if (stated.isEmpty()) {
            return byUser;
        }
        SeriesKeys keys = new SeriesKeys(scenario);
        Faults faults = new Faults();
        for (int i = 0; i < stated.size() && !faults.isFull(); i++) {
            UserDemand user = stated.get(i);
            String at = "/users/" + i;
            int index = keys.userOrStation(user.id);
            if (index < 0) {
                faults.add(
                        at + "/id",
                        "The network has no user " + quote(user.id) + "." + Wording.suggestion(user.id, keys.users()));
            } else if (byUser.put(scenario.users().get(index).id(), user.demand) != null) {
                faults.add(at + "/id", "The user " + quote(user.id) + " is given twice. Give all its demand once.");
            }
            user.demand.forEach((service, tasks) -> {
                String pointer = at + "/demand/" + Faults.token(Wording.printable(service, 80));
                if (keys.service(service) < 0 && !faults.isFull()) {
                    faults.add(
                            pointer,
                            "The network has no service " + quote(service) + "."
                                    + Wording.suggestion(service, keys.services()));
                } else if (tasks < 0) {
                    faults.add(pointer, "The demand is " + Wording.number(tasks) + ". Give 0 or more.");
                }
            });
        }
        faults.throwIfAny();
        return byUser;
    }
}
