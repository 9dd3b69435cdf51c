package dev.edgecache.solver.problem;

import dev.edgecache.model.FleetRules;
import dev.edgecache.model.Network;
import dev.edgecache.model.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * What the fleet's rules leave to some stations while the others stand still: the copies and the outlay that these
 * stations have now, give or take their share of each rule's slack. Parts that each keep their quota keep the rules
 * together, so they can be searched at the same time. Pins are taken off, and rules that cannot bind are left out.
 */
public final class FleetQuota {
    /** For a problem that the rules do not bind. */
    public static final FleetQuota NONE = new FleetQuota(List.of(), Double.POSITIVE_INFINITY);

    /** {@code rule} is its number in the network's {@link FleetRules}. */
    record Row(int rule, int min, int max) {}

    private final List<Row> rows;
    private final int[] rules;
    private final double budget;

    private FleetQuota(List<Row> rows, double budget) {
        this.rows = rows;
        this.budget = budget;
        rules = rows.stream().mapToInt(Row::rule).toArray();
    }

    /** One for each part, in time linear in the (rule, candidate) pairs. No station is in two parts. */
    public static List<FleetQuota> of(Candidates all, int[][] parts, boolean[] placement) {
        FleetRules rules = all.network().fleetRules();
        if (rules.isEmpty()) {
            return Collections.nCopies(parts.length, NONE);
        }
        int[] copies = new int[rules.count()];
        int[] free = new int[copies.length];
        IntStream.range(0, all.count())
                .filter(c -> placement[c])
                .forEach(c -> all.forEachRule(c, rule -> copies[rule]++));
        Arrays.stream(parts)
                .flatMapToInt(part -> deciding(all, part))
                .forEach(c -> all.forEachRule(c, rule -> free[rule]++));

        double[] budgets = budgets(all, parts, placement);
        int[] earlier = new int[copies.length];
        int[] here = new int[copies.length];
        int[] held = new int[copies.length];
        List<FleetQuota> quotas = new ArrayList<>();
        for (int[] part : parts) {
            var touched = new BitSet();
            deciding(all, part)
                    .forEach(c -> all.forEachRule(c, rule -> {
                        touched.set(rule);
                        here[rule]++;
                        held[rule] += placement[c] ? 1 : 0;
                    }));
            List<Row> rows = new ArrayList<>();
            touched.stream().forEach(rule -> {
                int until = earlier[rule] + here[rule];
                long min = held[rule] - share(copies[rule] - rules.min(rule), earlier[rule], until, free[rule]);
                long max = held[rule] + share(rules.max(rule) - copies[rule], earlier[rule], until, free[rule]);
                if (min > 0 || max < here[rule]) {
                    rows.add(new Row(rule, (int) Math.max(0, min), (int) Math.min(max, here[rule])));
                }
                earlier[rule] = until;
                here[rule] = 0;
                held[rule] = 0;
            });
            quotas.add(new FleetQuota(rows, budgets[quotas.size()]));
        }
        return quotas;
    }

    private static IntStream deciding(Candidates all, int[] part) {
        return Arrays.stream(part)
                .flatMap(n -> IntStream.range(all.start(n), all.end(n)))
                .filter(c -> !all.isPinned(c));
    }

    /** Whole numbers that add up to the slack, for ranges that make up {@code all}. */
    private static long share(long slack, int from, int until, int all) {
        return slack * until / all - slack * from / all;
    }

    private static double[] budgets(Candidates all, int[][] parts, boolean[] open) {
        Network network = all.network();
        double[] budgets = new double[parts.length];
        Arrays.fill(budgets, network.fleetRules().budget());
        if (network.fleetRules().budget() < Double.POSITIVE_INFINITY) {
            Placement placement = all.placement(open);
            double[] outlay = IntStream.range(0, network.stations().count())
                    .mapToDouble(n -> network.fetchOutlay(n, placement.services(n)))
                    .toArray();
            double slack = network.fleetRules().budget() - Arrays.stream(outlay).sum();
            double free = Math.max(
                    1, Arrays.stream(parts).mapToInt(part -> part.length).sum());
            Arrays.setAll(
                    budgets,
                    i -> parts[i].length / free * slack
                            + Arrays.stream(parts[i])
                                    .filter(n -> network.rules(n).available())
                                    .mapToDouble(n -> outlay[n]
                                            - network.fetchOutlay(
                                                    n, network.rules(n).pinned()))
                                    .sum());
        }
        return budgets;
    }

    List<Row> rows() {
        return rows;
    }

    /** Tells the places among {@link #rows} of the rules that count this candidate of the network. */
    void forEachRow(Candidates all, int candidate, IntConsumer action) {
        if (rules.length > 0) {
            all.forEachRule(candidate, rule -> {
                int row = Arrays.binarySearch(rules, rule);
                if (row >= 0) {
                    action.accept(row);
                }
            });
        }
    }

    double budget() {
        return budget;
    }
}
