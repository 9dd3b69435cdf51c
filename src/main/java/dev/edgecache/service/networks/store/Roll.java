package dev.edgecache.service.networks.store;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The users, or the services, that have had a row in a network's history. It outlasts the periods that a forecast reads.
 *
 * @param joined for each id, the earliest period that is known to have a row of it
 * @param absences when they were not in the scenario, so that they could have no rows
 */
public record Roll(Map<String, Long> joined, List<Absence> absences) {
    /** No forecast reads further back. */
    private static final int REMEMBERED_PERIODS = 1000;

    private static final long STILL = Long.MAX_VALUE;

    /** From one period to just before another. */
    public record Absence(String id, long from, long to) {}

    /** As it is stored. Only {@code periodByUser} has always been there. */
    record Stored(
            Map<String, Long> periodByUser,
            @Nullable List<Absence> absentUsers,
            @Nullable Map<String, Long> periodByService,
            @Nullable List<Absence> absentServices) {
        static final Stored NONE = new Stored(Map.of(), null, null, null);

        static Stored of(Roll users, Roll services) {
            return new Stored(users.joined, users.absences, services.joined, services.absences);
        }

        Roll users() {
            return new Roll(periodByUser, requireNonNullElse(absentUsers, List.of()));
        }

        Roll services() {
            return new Roll(
                    requireNonNullElse(periodByService, Map.of()), requireNonNullElse(absentServices, List.of()));
        }
    }

    /** What a body shows: the first period in which it has a row of each id, and all ids that the scenario had then. */
    public record Call(Map<String, Long> firstRows, Set<String> present) {}

    public Set<String> absentIn(long period) {
        return absences.stream()
                .filter(absence -> absence.from <= period && period < absence.to)
                .map(Absence::id)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** After a body, with which the history ends in this period. */
    Roll after(Call call, long latest) {
        Map<String, Long> known = new TreeMap<>(joined);
        call.firstRows.forEach((id, period) -> known.merge(id, period, Math::min));
        List<Absence> kept = new ArrayList<>();
        for (Absence absence : absences) {
            boolean open = absence.to == STILL;
            if (open && call.present.contains(absence.id)) {
                kept.add(new Absence(absence.id, absence.from, latest));
            } else if ((open ? absence.from : absence.to) > latest - REMEMBERED_PERIODS) {
                kept.add(absence);
            } else if (open) {
                known.remove(absence.id);
            }
        }
        Set<String> away = new Roll(known, kept).absentIn(STILL - 1);
        known.keySet().stream()
                .filter(id -> !call.present.contains(id) && !away.contains(id))
                .forEach(id -> kept.add(new Absence(id, latest, STILL)));
        return new Roll(known, kept);
    }

    /** Without those who joined in periods that are forgotten. A row in another period still shows that they have. */
    Roll without(long from, long to) {
        Map<String, Long> known = new TreeMap<>(joined);
        known.values().removeIf(period -> period >= from && period < to);
        return new Roll(
                known,
                absences.stream()
                        .filter(absence -> known.containsKey(absence.id))
                        .toList());
    }
}
