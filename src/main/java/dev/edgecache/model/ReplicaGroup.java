package dev.edgecache.model;

import static dev.edgecache.support.Wording.quote;
import static java.util.Objects.requireNonNullElse;

import dev.edgecache.scenario.BaseStation;
import dev.edgecache.scenario.ReplicaRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The available stations among which a replica rule holds: all that it names, one zone's, or those in some users' reach. */
public final class ReplicaGroup {
    /** A plain rule: between {@code min} and {@code max} of these stations, which ascend, cache the service. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or written.
    record Row(ReplicaGroup group, int min, int max, int[] stations) {}

    /**
     * How the group stands after a loss.
     *
     * @param lost a station of the zone that is lost, or the one station, or null for no loss
     * @param min what the rule then asks for
     */
    public record Standing(@Nullable BaseStation lost, int min, int copies) {
        int missing() {
            return min - copies;
        }
    }

    private final Network network;
    private final int rule;
    private final ReplicaRule written;
    private final int service;
    private final int min;
    private final int[] stations;
    private final List<String> users = new ArrayList<>(1);

    ReplicaGroup(Network network, int rule, int[] stations) {
        this.network = network;
        this.rule = rule;
        this.stations = stations;
        written = network.scenario().replicasOrEmpty().get(rule);
        service = network.services().indexOf(written.service());
        min = Math.min(requireNonNullElse(written.min(), 0), Integer.MAX_VALUE - 1);
    }

    /** The rule's index in the request. */
    public int rule() {
        return rule;
    }

    public ReplicaRule written() {
        return written;
    }

    int service() {
        return service;
    }

    /** Under {@code per: USER}, the ids of those who reach exactly these stations. */
    public List<String> users() {
        return users;
    }

    /** Under {@code per: ZONE}, one of its stations. */
    public @Nullable BaseStation inZone() {
        return written.per() == ReplicaRule.Per.ZONE ? station(stations[0]) : null;
    }

    /**
     * The plain rules that say the same. Whatever is lost may hold a copy, so surviving takes one copy more than
     * {@code min}. That settles the loss of single stations, and only zones with several need a row of their own.
     */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        List<int[]> losses = losses();
        rows.add(new Row(this, needed(losses), requireNonNullElse(written.max(), Integer.MAX_VALUE), stations));
        for (int[] lost : losses) {
            if (lost.length > 1) {
                int[] left = Arrays.stream(stations)
                        .filter(n -> Arrays.binarySearch(lost, n) < 0)
                        .toArray();
                rows.add(new Row(this, cut(min, count(left, this::isAble)), Integer.MAX_VALUE, left));
            }
        }
        rows.removeIf(row -> row.min == 0 && row.max == Integer.MAX_VALUE);
        return rows;
    }

    private int needed(List<int[]> losses) {
        boolean spare = min > 0
                && written.survives() != null
                && (written.per() == null
                        || losses.stream()
                                        .filter(lost -> count(lost, this::isAble) > 0)
                                        .count()
                                > 1);
        return cut(spare ? min + 1 : min, count(stations, this::isAble));
    }

    /** A rule that is spread over zones or users asks of each no more than its stations can give. */
    private int cut(int copies, int able) {
        return written.per() == null ? copies : Math.min(copies, able);
    }

    private boolean isAble(int station) {
        return !network.rules(station).forbids(service);
    }

    private List<int[]> losses() {
        if (written.survives() == null || min == 0) {
            return List.of();
        }
        return written.survives() == ReplicaRule.Loss.ZONE
                ? Zones.split(network.scenario().baseStations(), stations)
                : Arrays.stream(stations).mapToObj(n -> new int[] {n}).toList();
    }

    /** After each loss that the rule names, and last after none. */
    private Stream<Standing> standings(IntPredicate holds) {
        int able = count(stations, this::isAble);
        int copies = count(stations, holds);
        return Stream.concat(
                losses().stream()
                        .map(lost -> new Standing(
                                station(lost[0]),
                                cut(min, able - count(lost, this::isAble)),
                                copies - count(lost, holds))),
                Stream.of(new Standing(null, cut(min, able), copies)));
    }

    /** The loss that leaves it furthest below its {@code min}, if these stations hold a copy. */
    public Standing worst(IntPredicate holds) {
        return standings(holds).max(Comparator.comparingInt(Standing::missing)).orElseThrow();
    }

    /** The fewest copies that it would take to meet its {@code min}. */
    int missing(IntPredicate holds) {
        return Math.max(
                0,
                Math.max(needed(losses()) - count(stations, holds), worst(holds).missing()));
    }

    /** Where its {@code min} is cut most, or null if it is not cut. */
    public @Nullable Standing deepestCut() {
        if (written.per() == null) {
            return null;
        }
        Standing whole = new Standing(null, cut(min, count(stations, this::isAble)), 0);
        Standing least = standings(n -> false).reduce(whole, (a, b) -> b.min < a.min ? b : a);
        return least.min < min ? least : null;
    }

    /** As in "'maps' in reach of user 'u1' after the loss of zone 'north'". */
    public String describe(@Nullable BaseStation lost) {
        List<String> named = written.baseStations();
        BaseStation zone = inZone();
        return quote(written.service())
                + (named == null ? "" : " at [" + quote(named) + "]")
                + (zone == null ? "" : " in " + Zones.describe(zone))
                + (users.isEmpty() ? "" : " in reach of user " + quote(users.get(0)))
                + (lost == null ? "" : " after the loss of " + describeLoss(lost));
    }

    /** As in "so that user 'u1' survives the loss of zone 'north'". */
    String purpose(Standing without) {
        BaseStation zone = inZone();
        String who =
                !users.isEmpty() ? "user " + quote(users.get(0)) : zone != null ? Zones.describe(zone) : "the fleet";
        String copies = without.min == 1 ? "a copy" : without.min + " copies";
        return "so that " + who
                + (without.lost == null
                        ? " has " + copies
                        : " survives the loss of " + describeLoss(without.lost) + " with " + copies);
    }

    /** As in " (min: 1, per: USER, survives: ZONE)". Empty for a plain rule. */
    public String terms() {
        return written.per() == null && written.survives() == null
                ? ""
                : " (" + (written.min() == null ? "max: " + written.max() : "min: " + written.min())
                        + (written.per() == null ? "" : ", per: " + written.per())
                        + (written.survives() == null ? "" : ", survives: " + written.survives()) + ")";
    }

    private String describeLoss(BaseStation lost) {
        return written.survives() == ReplicaRule.Loss.ZONE ? Zones.describe(lost) : "station " + quote(lost.id());
    }

    private BaseStation station(int n) {
        return network.scenario().baseStations().get(n);
    }

    private static int count(int[] stations, IntPredicate which) {
        int count = 0;
        for (int n : stations) {
            count += which.test(n) ? 1 : 0;
        }
        return count;
    }
}
