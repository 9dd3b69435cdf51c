package dev.edgecache.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The periods so far, with what is not known of each: a value that was recorded as unknown, the time before a user or a
 * service joined, and silence that is doubted.
 *
 * <p>Silence is judged for <i>groups</i>: each series, the series of each user, those of each service, and all together,
 * numbered in that order.
 */
final class Observations {
    /** One period. */
    final class Observed {
        final Period period;
        /** The series that are not learnt from. It is replaced and never changed, so a reader may keep it. */
        BitSet unknown = new BitSet();

        /** The groups of which nothing was recorded. */
        private final BitSet blind = new BitSet();

        private final BitSet doubted = new BitSet();
        private final float[] totals = new float[silences.length - series];

        private Observed(Period period) {
            this.period = period;
            for (int s = 0; s < series; s++) {
                double tasks = period.tasks(s);
                if (Double.isNaN(tasks) || period.index() < Math.max(users.joined(s), services.joined(s))) {
                    blind.set(s);
                } else if (tasks > 0) {
                    totals[userGroup(s) - series] += (float) tasks;
                    totals[serviceGroup(s) - series] += (float) tasks;
                    totals[network - series] += (float) tasks;
                }
            }
            // A group is silent if all that is known of it is.
            blind.set(series, network + 1);
            for (int s = blind.nextClearBit(0); s < series; s = blind.nextClearBit(s + 1)) {
                blind.clear(userGroup(s));
                blind.clear(serviceGroup(s));
                blind.clear(network);
            }
        }

        /** As recorded, whether doubted or not. NaN if nothing was. */
        double recorded(int group) {
            return blind.get(group) ? Double.NaN : group < series ? period.tasks(group) : totals[group - series];
        }

        /** Whether the silence of this group, or of one that it is part of, is doubted. */
        boolean isDoubted(int group) {
            return doubted.get(group)
                    || doubted.get(network)
                    || (group < series && (doubted.get(userGroup(group)) || doubted.get(serviceGroup(group))));
        }

        private void findUnknown() {
            unknown = blind.get(0, series);
            for (int s = 0; s < series && !doubted.isEmpty(); s++) {
                if (isDoubted(s)) {
                    unknown.set(s);
                }
            }
        }
    }

    final int series;
    final Participants users;
    final Participants services;

    private final History history;
    private final int network;
    private final Silence[] silences;
    private final long patience;
    private final NavigableMap<Long, Observed> periods = new TreeMap<>();

    Observations(History history) {
        this.history = history;
        series = history.series().size();
        users = new Participants(history, Series::user, history.joined().users());
        services = new Participants(history, Series::service, history.joined().services());
        network = series + users.count() + services.count();
        silences = new Silence[network + 1];
        Arrays.setAll(
                silences,
                group -> new Silence(group, group == network || (group >= series && group < series + users.count())));
        patience = Silence.patience(history.periodSeconds());
    }

    /** Takes the next period. */
    void add(Period period) {
        Observed now = new Observed(period);
        List<Observed> days = earlier(Season.DAY, period.index());
        List<Observed> weeks = earlier(Season.WEEK, period.index());
        periods.put(period.index(), now);
        long changedFrom = period.index();
        // The larger groups come first, since their silence explains that of their parts.
        for (int group = network; group >= 0; group--) {
            Silence silence = silences[group];
            if (silence.doubts(now, days, weeks, patience)) {
                now.doubted.set(group);
                if (silence.followsFall(period.index())) {
                    of(period.index() - 1).doubted.set(group);
                    changedFrom = Math.min(changedFrom, period.index() - 1);
                }
            } else if (silence.isBelieved() && silence.since() < period.index()) {
                changedFrom = Math.min(changedFrom, silence.since());
                for (Observed past : periods.tailMap(silence.since()).values()) {
                    past.doubted.clear(group);
                }
                silence.settle();
            }
        }
        periods.tailMap(changedFrom).values().forEach(Observed::findUnknown);
    }

    Observed of(long period) {
        return Objects.requireNonNull(periods.get(period));
    }

    /** Whether the series is in a silence that was doubted, and has lasted long enough to be believed. */
    boolean hasStopped(int s) {
        return silences[s].isBelieved()
                || silences[userGroup(s)].isBelieved()
                || silences[serviceGroup(s)].isBelieved()
                || silences[network].isBelieved();
    }

    /** Up to this period, the latest first. */
    List<Observed> latest(long last, int count) {
        List<Observed> latest = new ArrayList<>();
        for (var back = periods.headMap(last, true).descendingMap().values().iterator();
                back.hasNext() && latest.size() < count; ) {
            latest.add(back.next());
        }
        return latest;
    }

    /** Those at the same local time as this period, the latest first. */
    List<Observed> earlier(Season season, long period) {
        return Arrays.stream(season.before(period, history.periodSeconds(), history.zone()))
                .mapToObj(periods::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** For each series, in how many of these periods it is known. */
    int[] counts(List<Observed> some) {
        int[] counts = new int[series];
        Arrays.fill(counts, some.size());
        some.forEach(each -> each.unknown.stream().forEach(s -> counts[s]--));
        return counts;
    }

    /** For each series, the mean of what is known of it in these periods, or NaN. */
    double[] mean(List<Observed> some) {
        double[] means = new double[series];
        for (Observed each : some) {
            if (each.unknown.isEmpty()) {
                each.period.addTo(means, 1);
            } else {
                each.period.forEach((s, tasks) -> means[s] += each.unknown.get(s) ? 0 : tasks);
            }
        }
        int[] counts = counts(some);
        for (int s = 0; s < series; s++) {
            means[s] = counts[s] == 0 ? Double.NaN : means[s] / counts[s];
        }
        return means;
    }

    private int userGroup(int s) {
        return series + users.of(s);
    }

    private int serviceGroup(int s) {
        return series + users.count() + services.of(s);
    }
}
