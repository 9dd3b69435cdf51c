package dev.edgecache.model.routing;

import dev.edgecache.model.FleetUse;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Violation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one service more or less at one station would cost, and which rules of the fleet it would break. */
public final class Toggles {
    /** Bears a change in routing under limits on load, which is not traced to its homes. */
    public static final int SOME_STATIONS = -1;

    private final Network network;
    private final Placement placement;
    private final Router router;
    private final FleetUse fleet;
    private final @Nullable LoadRouter loadRouter;

    /** Only what is held or {@code addable} may be asked about. */
    public Toggles(Network network, Placement placement, Grouping grouping, Router.Holdings addable) {
        this.network = network;
        this.placement = placement;
        router = new Router(network, placement, grouping);
        fleet = new FleetUse(network, placement);
        loadRouter = network.limitsLoad()
                ? new LoadRouter(
                        network,
                        IntStream.range(0, network.userCount()).toArray(),
                        grouping,
                        placement::has,
                        (n, k) -> placement.has(n, k) || addable.has(n, k))
                : null;
    }

    /** Tells every change in cost. Once their sum is surely above {@code enough}, they may fall short of the truth. */
    public void effects(int station, int service, double enough, Router.CostChanges changes) {
        if (loadRouter == null) {
            router.toggleEffects(station, service, changes);
        } else {
            double holding = router.holdingChange(station, service);
            changes.add(station, holding);
            changes.add(SOME_STATIONS, loadRouter.loss(station, service, enough - holding));
        }
    }

    public List<Violation> fleetViolations(int station, int service) {
        return network.fleetRules().isEmpty()
                ? List.of()
                : fleet.violationsAfter(station, service, sign(station, service), outlayChange(station, service));
    }

    /** Why a replica rule needs the copy, if one does. */
    public Optional<String> purpose(int station, int service) {
        return fleet.purpose(station, service);
    }

    /** To be called just before the placement is changed. */
    public void toggle(int station, int service) {
        fleet.change(station, service, sign(station, service), outlayChange(station, service));
        if (loadRouter != null) {
            loadRouter.toggle(station, service);
        }
    }

    private int sign(int station, int service) {
        return placement.has(station, service) ? -1 : 1;
    }

    /** What the toggle would add to the outlay on fetches. */
    public double outlayChange(int station, int service) {
        return router.fetchChange(station, service) * network.scenario().horizonOrOne();
    }
}
