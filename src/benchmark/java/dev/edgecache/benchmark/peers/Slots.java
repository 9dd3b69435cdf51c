package dev.edgecache.benchmark.peers;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Timefold's solution. */
@PlanningSolution(solutionCloner = Slots.Cloner.class)
public final class Slots {
    final Model model;

    @ValueRangeProvider
    List<Integer> services;

    @PlanningEntityCollectionProperty
    List<Slot> all = new ArrayList<>();

    @PlanningScore
    @Nullable
    HardSoftLongScore score;

    Slots(Model model, List<Integer> services) {
        this.model = model;
        this.services = services;
    }

    /** Every new best plan is cloned, and the default does it by reflection. */
    public static final class Cloner implements SolutionCloner<Slots> {
        @Override
        public Slots cloneSolution(Slots original) {
            var clone = new Slots(original.model, original.services);
            clone.score = original.score;
            for (Slot slot : original.all) {
                clone.all.add(new Slot(slot.station, slot.service));
            }
            return clone;
        }
    }
}
