package dev.edgecache.service.networks.store;

import dev.edgecache.forecast.Series;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The demand of one period, as it is stored. Entry i says that {@code users[user[i]]} asked for {@code tasks[i]} of
 * {@code services[service[i]]}, which is NaN if that is unknown. It has its own ids, so that it outlasts changes to the
 * scenario.
 *
 * @param from with {@code to}, the {@link Part} of each entry; absent if all are whole
 * @param early the entries that were last posted while the period ran; absent if none was
 * @param partial whether a series without an entry is unknown, and not 0
 */
@SuppressWarnings("ArrayRecordComponent") // A history holds millions of entries.
public record PeriodDemand(
        List<String> users,
        List<String> services,
        int[] user,
        int[] service,
        double[] tasks,
        int @Nullable [] from,
        int @Nullable [] to,
        boolean @Nullable [] early,
        boolean partial) {
    /** The heap of one entry while periods are parsed, merged and written, if each has a user of its own. */
    public static final int WORKING_BYTES = 300;

    /** The seconds of a period from one to just before another. A row that says only when it was has no length. */
    public record Part(int from, int to) {
        public static final Part WHOLE = new Part(0, Integer.MAX_VALUE);

        boolean overlaps(Part other) {
            return from < Math.max(other.to, other.from + 1L) && other.from < Math.max(to, from + 1L);
        }
    }

    public record Entry(Series series, Part part, double tasks, boolean early) {
        boolean isKnown() {
            return !Double.isNaN(tasks);
        }
    }

    public static PeriodDemand of(List<Entry> entries, boolean partial) {
        Map<String, Integer> users = new LinkedHashMap<>();
        Map<String, Integer> services = new LinkedHashMap<>();
        int[] user = column(entries, entry -> indexOf(entry.series.user(), users));
        int[] service = column(entries, entry -> indexOf(entry.series.service(), services));
        boolean whole = entries.stream().allMatch(entry -> entry.part.equals(Part.WHOLE));
        boolean[] early = new boolean[entries.size()];
        for (int i = 0; i < early.length; i++) {
            early[i] = entries.get(i).early;
        }
        return new PeriodDemand(
                List.copyOf(users.keySet()),
                List.copyOf(services.keySet()),
                user,
                service,
                entries.stream().mapToDouble(Entry::tasks).toArray(),
                whole ? null : column(entries, entry -> entry.part.from),
                whole ? null : column(entries, entry -> entry.part.to),
                entries.stream().anyMatch(Entry::early) ? early : null,
                partial);
    }

    public Series series(int entry) {
        return new Series(users.get(user[entry]), services.get(service[entry]));
    }

    public Part part(int entry) {
        return from == null || to == null ? Part.WHOLE : new Part(from[entry], to[entry]);
    }

    public boolean isEarly(int entry) {
        return early != null && early[entry];
    }

    /** The tasks of each series of which any are known, with its parts added up. */
    public Map<Series, Double> sums() {
        Map<Series, Double> sums = new LinkedHashMap<>();
        entries().stream().filter(Entry::isKnown).forEach(entry -> sums.merge(entry.series, entry.tasks, Double::sum));
        return sums;
    }

    /** This period after a later body, how many of its entries that replaced, and whether any sum is another now. */
    record Merged(PeriodDemand demand, int replaced, boolean changed) {}

    /**
     * For each series that the later body has, its entries replace those in the part of the period that it covers. An
     * unknown value never replaces a known one.
     */
    Merged with(PeriodDemand later, Part covered, boolean ended) {
        Map<Series, List<Entry>> merged = bySeries();
        int replaced = 0;
        for (var posted : later.bySeries().entrySet()) {
            List<Entry> kept = merged.computeIfAbsent(posted.getKey(), series -> new ArrayList<>());
            List<Entry> entries = new ArrayList<>(posted.getValue());
            List<Entry> gaps =
                    entries.stream().filter(entry -> !entry.isKnown()).toList();
            Part gone = ended && restatesTotal(entries, covered, kept) ? Part.WHOLE : covered;
            List<Entry> stale = kept.stream()
                    .filter(old -> old.part.overlaps(gone))
                    .filter(old -> !old.isKnown() || gaps.stream().noneMatch(gap -> gap.part.overlaps(old.part)))
                    .toList();
            replaced += (int) stale.stream().filter(Entry::isKnown).count();
            kept.removeAll(new HashSet<>(stale));
            entries.removeIf(entry -> !entry.isKnown() && kept.stream().anyMatch(old -> old.part.overlaps(entry.part)));
            kept.addAll(entries);
        }
        // The last part of a period finishes those that came while it ran.
        boolean finishes = ended && !covered.equals(Part.WHOLE) && covered.from > 0;
        List<Entry> all = merged.values().stream()
                .flatMap(List::stream)
                .map(entry -> finishes ? new Entry(entry.series, entry.part, entry.tasks, false) : entry)
                .toList();
        PeriodDemand after = of(all, partial && later.partial);
        return new Merged(after, replaced, !after.sums().equals(sums()));
    }

    /**
     * A lone row at the period's start may be its first part, or all of it. It is all if what is there was posted while
     * the period ran, or if it is the sum of the parts, as the history gives it out.
     */
    private static boolean restatesTotal(List<Entry> posted, Part covered, List<Entry> kept) {
        double sum = kept.stream().filter(Entry::isKnown).map(Entry::tasks).reduce(0.0, Double::sum);
        return covered.equals(new Part(0, 0))
                && (kept.stream().allMatch(Entry::early) || (kept.size() > 1 && sum == posted.get(0).tasks));
    }

    private Map<Series, List<Entry>> bySeries() {
        Map<Series, List<Entry>> bySeries = new LinkedHashMap<>();
        entries()
                .forEach(entry -> bySeries.computeIfAbsent(entry.series, series -> new ArrayList<>(1))
                        .add(entry));
        return bySeries;
    }

    private List<Entry> entries() {
        return IntStream.range(0, tasks.length)
                .mapToObj(i -> new Entry(series(i), part(i), tasks[i], isEarly(i)))
                .toList();
    }

    private static int[] column(List<Entry> entries, ToIntFunction<Entry> value) {
        return entries.stream().mapToInt(value).toArray();
    }

    private static int indexOf(String id, Map<String, Integer> known) {
        return known.computeIfAbsent(id, first -> known.size());
    }
}
