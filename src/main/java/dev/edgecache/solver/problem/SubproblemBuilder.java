package dev.edgecache.solver.problem;

import dev.edgecache.model.Grouping;
import dev.edgecache.model.Network;
import dev.edgecache.model.Terminal;
import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.support.Buckets;
import dev.edgecache.support.KeySort;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Builds one {@link Problem} after another, each in time linear in its options. For one thread at a time. */
final class SubproblemBuilder {
    private static final int ABSENT = -1;

    /** Among the options, the pins of the problem's station n are the candidate {@code PINS - n}. */
    private static final int PINS = -2;

    private final Candidates all;
    private final Network network;
    private final OptionTable table;
    private final int[][] partners;
    private final int[] localCandidate;
    private final int[] localStation;
    private final int[] lastBuildOfUser;
    private int builds;

    private int[] firstOption = new int[64];
    private int[] demandHomes = new int[64];
    private double[] workloads = new double[64];
    private int[] candidate = new int[64];
    private double[] saving = new double[64];
    private double[] ownValue = new double[0];
    private double[] fixedSavings = new double[0];
    private boolean[] needed = new boolean[0];
    private int demands;
    private int options;
    private boolean loadsAStation;

    SubproblemBuilder(Candidates all, int[][] partners) {
        table = all.options();
        this.all = all;
        this.network = all.network();
        this.partners = partners;
        localCandidate = new int[all.count()];
        localStation = new int[partners.length];
        lastBuildOfUser = new int[network.userCount()];
        Arrays.fill(localCandidate, ABSENT);
        Arrays.fill(localStation, ABSENT);
    }

    /** Spares growing the tables, and the room that growing leaves unused. */
    void reserveForWhole() {
        resizeDemands(network.demandCount() + 1);
        resizeOptions(table.count() + network.demandCount());
    }

    Problem build(
            int[] free,
            Grouping grouping,
            boolean[] placement,
            IntToDoubleFunction loadPrice,
            View view,
            FleetQuota quota) {
        boolean leastCost = view == View.LEAST_COST || network.leastCost();
        int[] origin = number(
                free,
                placement,
                view,
                quota == FleetQuota.NONE ? quota.budget() : network.fleetRules().budget());
        // A rule may need a copy where it saves nothing.
        for (int c : origin) {
            quota.forEachRow(
                    all,
                    c,
                    row -> needed[localCandidate[c]] |= quota.rows().get(row).min() > 0);
        }
        loadsAStation = false;
        builds++;
        demands = 0;
        options = 0;
        Buckets users = network.usersInReach();
        for (int n : free) {
            for (int i = users.start(n); i < users.end(n); i++) {
                int m = users.at(i);
                if (lastBuildOfUser[m] != builds) {
                    lastBuildOfUser[m] = builds;
                    if (network.limitsLoad()) {
                        addUserUnderLimits(m, grouping, placement, loadPrice, leastCost);
                    } else {
                        addUser(m, grouping, placement, view);
                    }
                }
            }
        }
        Problem problem = compact(
                free,
                origin,
                grouping,
                new Problem.Ties(Arrays.copyOf(workloads, loadsAStation ? demands : 0), leastCost, quota));
        for (int c : origin) {
            localCandidate[c] = ABSENT;
        }
        for (int n : free) {
            localStation[n] = ABSENT;
        }
        return problem;
    }

    /** Candidates that the budget could not pay for alone are left out. */
    private int[] number(int[] free, boolean[] placement, View view, double budget) {
        int most = 0;
        for (int n : free) {
            most += all.end(n) - all.start(n);
        }
        int[] origin = new int[most];
        ownValue = new double[most];
        needed = new boolean[most];
        fixedSavings = new double[free.length];
        int count = 0;
        for (int n = 0; n < free.length; n++) {
            localStation[free[n]] = n;
            fixedSavings[n] -= all.perPeriod(all.knapsack(free[n]).outlayOfPinnedLayers());
            boolean keepAll = view == View.COMPLETE || all.knapsack(free[n]).listed() != null;
            for (int c = all.start(free[n]); c < all.end(free[n]); c++) {
                if (all.isPinned(c)) {
                    fixedSavings[n] -= all.cost(c);
                } else if (keepAll
                        || budget == Double.POSITIVE_INFINITY
                        || network.fetchOutlay(free[n], new int[] {all.service(c)}) <= budget) {
                    ownValue[count] = -all.cost(c);
                    needed[count] = keepAll || placement[c];
                    origin[count] = c;
                    localCandidate[c] = count++;
                }
            }
        }
        return Arrays.copyOf(origin, count);
    }

    private void addUser(int m, Grouping grouping, boolean[] placement, View view) {
        int home = table.home(m);
        int group = grouping.groupOf(home);
        if (group < 0) {
            return;
        }
        int reach = table.reach(m);
        int count = table.end(m) - table.start(m);
        reserve(count / reach, count + count / reach);
        for (int from = table.start(m); from < table.end(m); from += reach) {
            int end = options;
            double fallback = 0;
            for (int option = from; option < from + reach; option++) {
                int c = table.candidate(option);
                if (c == Candidates.NONE
                        || (grouping != Grouping.ALL_TOGETHER && grouping.groupOf(all.station(c)) != group)) {
                    continue;
                }
                if (localCandidate[c] != ABSENT) {
                    candidate[end] = localCandidate[c];
                    saving[end++] = table.saving(option);
                } else if (placement[c]) {
                    if (view != View.LEAST_COST) {
                        fallback = table.saving(option);
                        break;
                    }
                    fallback = Math.max(fallback, table.saving(option));
                }
            }
            addDemand(home, view == View.LEAST_COST ? keepBetterThan(fallback, end) : end, fallback, false);
        }
    }

    /** A pin at a station with a limit stays an option, and a station that stands still charges for its load. */
    private void addUserUnderLimits(
            int m, Grouping grouping, boolean[] placement, IntToDoubleFunction loadPrice, boolean leastCost) {
        int home = table.home(m);
        int group = grouping.groupOf(home);
        Terminal user = network.terminal(m);
        reserve(user.demandCount(), user.demandCount() * (user.reach() + 2));
        for (int i = 0, from = table.start(m); i < user.demandCount() && group >= 0; i++, from += user.reach()) {
            double workload = user.demand(i).workload();
            int end = options;
            double fallback = 0;
            boolean limited = false;
            for (int option = from; option < from + user.reach(); option++) {
                int c = table.candidate(option);
                if (c == Candidates.NONE
                        || grouping.groupOf(all.station(c)) != group
                        || (localCandidate[c] == ABSENT && !placement[c])) {
                    continue;
                }
                int n = all.station(c);
                boolean loads = workload > 0 && localStation[n] != ABSENT && all.isLimited(n);
                if (localCandidate[c] != ABSENT || loads) {
                    candidate[end] = localCandidate[c] != ABSENT ? localCandidate[c] : PINS - localStation[n];
                    saving[end++] = table.saving(option);
                    limited |= loads;
                } else {
                    double charge = loadPrice.applyAsDouble(n) * workload;
                    double net = charge > 0 ? Math.max(0, table.saving(option) - charge) : table.saving(option);
                    fallback = leastCost ? Math.max(fallback, net) : net;
                }
                if (localCandidate[c] == ABSENT && !leastCost) {
                    break;
                }
            }
            if (limited && !leastCost && fallback != 0) {
                // What overflows goes to the cloud and not to this station, so it cannot be the fallback.
                candidate[end] = ABSENT;
                saving[end++] = fallback;
                fallback = 0;
            }
            workloads[demands] = workload;
            addDemand(home, leastCost ? keepBetterThan(fallback, end) : end, fallback, limited);
        }
    }

    private int keepBetterThan(double fallback, int end) {
        KeySort.sortDescending(saving, candidate, options, end);
        int kept = options;
        while (kept < end && saving[kept] > fallback) {
            kept++;
        }
        return kept;
    }

    /** Takes the options that stand from {@link #options} to {@code end}. */
    private void addDemand(int home, int end, double fallback, boolean limited) {
        if (fallback != 0 && localStation[home] != ABSENT) {
            fixedSavings[localStation[home]] += fallback;
        }
        if (end == options + 1 && !limited) {
            ownValue[candidate[options]] += saving[options] - fallback;
        } else if (end > options) {
            for (int option = options; option < end; option++) {
                saving[option] -= fallback;
                if (candidate[option] >= 0) {
                    needed[candidate[option]] = true;
                }
            }
            loadsAStation |= limited;
            candidate[end] = ABSENT;
            saving[end] = 0;
            options = end + 1;
            demandHomes[demands] = home;
            firstOption[++demands] = options;
        }
    }

    private void reserve(int moreDemands, int moreOptions) {
        if (demands + moreDemands >= firstOption.length) {
            resizeDemands((demands + moreDemands) * 3 / 2 + 1);
        }
        if (options + moreOptions > candidate.length) {
            resizeOptions((options + moreOptions) * 3 / 2);
        }
    }

    private void resizeDemands(int size) {
        firstOption = Arrays.copyOf(firstOption, size);
        demandHomes = Arrays.copyOf(demandHomes, size);
        workloads = Arrays.copyOf(workloads, network.limitsLoad() ? size : 0);
    }

    private void resizeOptions(int size) {
        candidate = Arrays.copyOf(candidate, size);
        saving = Arrays.copyOf(saving, size);
    }

    private Problem compact(int[] free, int[] origin, Grouping grouping, Problem.Ties ties) {
        int[] renumbered = new int[origin.length];
        int[] kept = new int[origin.length];
        int count = 0;
        for (int c = 0; c < origin.length; c++) {
            if (needed[c] || ownValue[c] > 0) {
                kept[count] = origin[c];
                ownValue[count] = ownValue[c];
                renumbered[c] = count++;
            }
        }
        int[] optionCandidates = new int[options];
        for (int option = 0; option < options; option++) {
            optionCandidates[option] =
                    candidate[option] < 0 ? count + ABSENT - candidate[option] : renumbered[candidate[option]];
        }
        var demandOptions = new DemandOptions(
                count + 1 + (loadsAStation ? free.length : 0),
                Arrays.copyOf(firstOption, demands + 1),
                optionCandidates,
                Arrays.copyOf(saving, options));
        int[][] localPartners = new int[free.length][];
        Arrays.setAll(localPartners, n -> freePartners(free[n], grouping));
        return new Problem(
                all,
                free,
                Arrays.copyOf(kept, count),
                Arrays.copyOf(ownValue, count),
                demandOptions,
                localPartners,
                new Problem.Fixed(Arrays.copyOf(demandHomes, demands), fixedSavings),
                ties);
    }

    private int[] freePartners(int station, Grouping grouping) {
        int[] local = new int[partners[station].length];
        int count = 0;
        for (int partner : partners[station]) {
            if (localStation[partner] != ABSENT && grouping.groupOf(partner) == grouping.groupOf(station)) {
                local[count++] = localStation[partner];
            }
        }
        return Arrays.copyOf(local, count);
    }
}
