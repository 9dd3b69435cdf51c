package dev.edgecache.planning;

import dev.edgecache.model.FleetUse;
import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import dev.edgecache.model.Violation;
import dev.edgecache.scenario.EvaluationRequest;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.support.Parallel;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prices a given placement, so that actual demand can be billed. */
public final class Billing {
    private Billing() {}

    public static Evaluation evaluate(EvaluationRequest request) {
        var network = new Network(request.scenario(), Parallel.callerOnly());
        var placement = Placement.of(network, request.placement());
        var accounts = Accounts.of(network, placement, grouping(network, request.strategy(), request.coalitions()));
        List<Violation> violations = Stream.concat(
                        IntStream.range(0, network.stations().count())
                                .boxed()
                                .flatMap(n -> network.rules(n).violations(placement.services(n)).stream()),
                        new FleetUse(network, placement).violations().stream())
                .toList();
        return new Evaluation(accounts.outcome().totals(), accounts.stations(null), accounts.payments(), violations);
    }

    /** Who serves whose users, given the coalitions by owner id, if there are any. */
    public static Grouping grouping(Network network, Strategy strategy, @Nullable List<List<String>> coalitions) {
        if (strategy == Strategy.NON_COLLABORATIVE) {
            return Grouping.EACH_ALONE;
        }
        return coalitions == null
                ? Grouping.ALL_TOGETHER
                : Grouping.ofOwners(
                        network,
                        coalitions.stream().map(network.owners()::indicesOf).toList());
    }
}
