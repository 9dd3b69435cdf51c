package dev.edgecache.planning;

import dev.edgecache.model.Network;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.model.survey.Survey;
import dev.edgecache.scenario.Warning;
import dev.edgecache.solver.coalition.Agreement;
import dev.edgecache.solver.coalition.Regrouping;
import dev.edgecache.solver.coalition.Standalone;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes an agreement as coalitions and payments. The money comes from the priced placement, not from the search. */
record CoalitionAccounts(Agreement agreement, Accounts accounts) {
    private static final int MOST_MOVES = 1_000;

    private static String id(int coalition) {
        return "c" + (coalition + 1);
    }

    List<Coalition> coalitions() {
        Network network = accounts.network();
        return IntStream.range(0, agreement.coalitions().size())
                .mapToObj(i -> {
                    int[] owners = agreement.coalitions().get(i);
                    int[] stations = Arrays.stream(owners)
                            .flatMap(owner -> Arrays.stream(network.stationsOf(owner)))
                            .sorted()
                            .toArray();
                    double value = Arrays.stream(owners)
                            .mapToDouble(accounts.outcome()::ownerUtility)
                            .sum();
                    return new Coalition(
                            id(i),
                            network.owners().ids(owners),
                            network.stations().ids(stations),
                            value);
                })
                .toList();
    }

    List<Payment> payments() {
        Standalone standalone = agreement.standalone();
        IntToDoubleFunction boundShare = agreement.boundShare();
        Payment[] payments = new Payment[accounts.network().owners().count()];
        for (int i = 0; i < agreement.coalitions().size(); i++) {
            int[] owners = agreement.coalitions().get(i);
            double[] gains = Arrays.stream(owners)
                    .mapToDouble(owner -> accounts.outcome().ownerUtility(owner) - standalone.utility(owner))
                    .toArray();
            double[] shares = agreement.division().shares(owners, gains);
            for (int j = 0; j < owners.length; j++) {
                payments[owners[j]] = accounts.payment(
                        owners[j],
                        id(i),
                        standalone.utility(owners[j]),
                        shares[j] - gains[j],
                        boundShare == null ? null : boundShare.applyAsDouble(owners[j]));
            }
        }
        return List.of(payments);
    }

    Stability stability() {
        Agreement.Course course = agreement.course();
        return new Stability(
                course.converged(),
                course.allSplitsTried(),
                course.merges(),
                course.splits(),
                agreement.defectionBound());
    }

    /** Thinned evenly, keeping the last move. */
    Trace trace() {
        List<Regrouping> moves = agreement.course().moves();
        int count = Math.min(moves.size(), MOST_MOVES);
        Totals totals = accounts.outcome().totals();
        return new Trace(
                null,
                null,
                IntStream.rangeClosed(1, count)
                        .mapToObj(i -> moves.get((int) ((long) i * moves.size() / count) - 1))
                        .map(move -> new Trace.TraceMove(
                                move.isMerge() ? Trace.MoveKind.MERGE : Trace.MoveKind.SPLIT,
                                accounts.network().owners().ids(move.owners()),
                                totals.benefit() - totals.allCloudCost() + move.saving(),
                                byOwnerId(move.utilities())))
                        .toList(),
                null,
                null,
                null);
    }

    private Map<String, Double> byOwnerId(Map<Integer, Double> amounts) {
        Map<String, Double> byId = new LinkedHashMap<>();
        amounts.forEach((owner, amount) -> byId.put(accounts.network().owners().id(owner), amount));
        return byId;
    }

    /** That proportional division gives some owner in a coalition none of its gain. */
    Optional<Warning> zeroShare() {
        Standalone standalone = agreement.standalone();
        int[] slighted = agreement.coalitions().stream()
                .filter(owners -> Arrays.stream(owners).anyMatch(owner -> standalone.utility(owner) != 0))
                .flatMapToInt(Arrays::stream)
                .filter(owner -> standalone.utility(owner) == 0)
                .sorted()
                .toArray();
        Network network = accounts.network();
        return slighted.length == 0
                ? Optional.empty()
                : Optional.of(
                        Survey.zeroShare(network.scenario(), network.stationsOf(slighted[0])[0], slighted.length));
    }
}
