package dev.edgecache.scenario;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "A network and its demand in one period. All costs and benefits are in one unit of your choice.")
public record Scenario(
        @Schema(description = "The catalogue of services that stations may cache.")
        List<Service> services,

        @Schema(description = "The stations that can cache and run services.")
        List<BaseStation> baseStations,

        @Schema(description = "Where the demand comes from.")
        List<User> users,

        Cloud cloud,
        @Default Radio radio,
        @Nullable Association association,
        @Default("NEAREST") Uncovered uncovered,

        @Schema(
                description =
                        "Periods for which a fetched service is expected to stay. A plan is charged each fetch divided by this. By default 1, but a stored network looks a day ahead.")
        @Nullable
        Double horizonPeriods,

        @Schema(description = "The layers that the services name.") @Nullable
        List<Layer> layers,

        @Schema(description = "Rules on the number of copies. Only for `COOPERATIVE`; the `baseline` ignores them.")
        @Nullable
        List<ReplicaRule> replicas,

        @Schema(
                description =
                        "The most that `totals.fetchOutlay` may be. Only for `COOPERATIVE`; the `baseline` ignores it.")
        @Nullable
        Double maxFetchOutlay,

        @Schema(
                description =
                        "Confirms that `x` and `y` are metres, where they look like degrees and would be refused.")
        @Nullable
        Boolean xyInMetres) {

    /** With every other field at its default. */
    public static Scenario of(List<Service> services, List<BaseStation> baseStations, List<User> users, Cloud cloud) {
        return new Scenario(
                services,
                baseStations,
                users,
                cloud,
                Radio.DEFAULT,
                null,
                Uncovered.NEAREST,
                null,
                null,
                null,
                null,
                null);
    }

    /** Without radio there is no best channel. This reads every link, so keep the answer. */
    public Association associationOrDefault() {
        if (association != null) {
            return association;
        }
        boolean wired = !users.isEmpty()
                && users.stream()
                        .map(User::links)
                        .allMatch(links -> links != null
                                && links.stream().allMatch(link -> link.gainDb() == null && link.rateBps() == null));
        return wired ? Association.LEAST_COST : Association.BEST_CHANNEL;
    }

    /** Whether links state their latency and the cloud does not, so that a task in the cloud has none that is known. */
    public boolean lacksCloudLatency() {
        return cloud.latencyMs() == null
                && users.stream()
                        .map(User::links)
                        .anyMatch(links -> links != null && links.stream().anyMatch(link -> link.latencyMs() != null));
    }

    public Scenario withXyInMetres(@Nullable Boolean confirmed) {
        return new Scenario(
                services,
                baseStations,
                users,
                cloud,
                radio,
                association,
                uncovered,
                horizonPeriods,
                layers,
                replicas,
                maxFetchOutlay,
                confirmed);
    }

    public double horizonOrOne() {
        return horizonPeriods == null ? 1 : horizonPeriods;
    }

    public List<Layer> layersOrEmpty() {
        return layers == null ? List.of() : layers;
    }

    public List<ReplicaRule> replicasOrEmpty() {
        return replicas == null ? List.of() : replicas;
    }

    public Scenario withFleetRules(@Nullable List<ReplicaRule> rules, @Nullable Double budget) {
        return new Scenario(
                services,
                baseStations,
                users,
                cloud,
                radio,
                association,
                uncovered,
                horizonPeriods,
                layers,
                rules,
                budget,
                xyInMetres);
    }

    public Scenario withHorizon(@Nullable Double periods) {
        return new Scenario(
                services,
                baseStations,
                users,
                cloud,
                radio,
                association,
                uncovered,
                periods,
                layers,
                replicas,
                maxFetchOutlay,
                xyInMetres);
    }

    public Scenario withServices(List<Service> others) {
        return new Scenario(
                others,
                baseStations,
                users,
                cloud,
                radio,
                association,
                uncovered,
                horizonPeriods,
                layers,
                replicas,
                maxFetchOutlay,
                xyInMetres);
    }

    public Scenario withUsers(List<User> others) {
        return new Scenario(
                services,
                baseStations,
                others,
                cloud,
                radio,
                association,
                uncovered,
                horizonPeriods,
                layers,
                replicas,
                maxFetchOutlay,
                xyInMetres);
    }

    public Scenario withBaseStations(List<BaseStation> stations) {
        return new Scenario(
                services,
                stations,
                users,
                cloud,
                radio,
                association,
                uncovered,
                horizonPeriods,
                layers,
                replicas,
                maxFetchOutlay,
                xyInMetres);
    }
}
