package dev.edgecache.benchmark.peers;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Timefold's move: new services for some slots. */
final class Reassignment extends AbstractMove<Slots> {
    private final List<Slot> slots = new ArrayList<>();
    private final List<@Nullable Integer> services = new ArrayList<>();

    void set(Slot slot, @Nullable Integer service) {
        if (!Objects.equals(slot.service, service)) {
            slots.add(slot);
            services.add(service);
        }
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<Slots> director) {
        return !slots.isEmpty();
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Slots> director) {
        for (int i = 0; i < slots.size(); i++) {
            director.beforeVariableChanged(slots.get(i), "service");
            slots.get(i).service = services.get(i);
            director.afterVariableChanged(slots.get(i), "service");
        }
    }
}
