package dev.edgecache.benchmark.peers;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;

/** Timefold's incremental score: capacity is the hard level, and the saving the soft one. */
@SuppressWarnings("NullAway.Init") // Timefold calls resetWorkingSolution first.
public final class SlotScore implements IncrementalScoreCalculator<Slots, HardSoftLongScore> {
    private Plan plan;
    private int[][] copies;
    private long duplicates;

    @Override
    public void resetWorkingSolution(Slots slots) {
        plan = new Plan(slots.model);
        copies = new int[slots.model.stations()][slots.model.services()];
        duplicates = 0;
        slots.all.forEach(this::afterEntityAdded);
    }

    @Override
    public void afterEntityAdded(Object entity) {
        var slot = (Slot) entity;
        if (slot.service == null) {
            return;
        }
        if (copies[slot.station][slot.service]++ == 0) {
            plan.flip(slot.station, slot.service);
        } else {
            duplicates++;
        }
    }

    @Override
    public void beforeEntityRemoved(Object entity) {
        var slot = (Slot) entity;
        if (slot.service == null) {
            return;
        }
        if (--copies[slot.station][slot.service] == 0) {
            plan.flip(slot.station, slot.service);
        } else {
            duplicates--;
        }
    }

    @Override
    public void beforeVariableChanged(Object entity, String variable) {
        beforeEntityRemoved(entity);
    }

    @Override
    public void afterVariableChanged(Object entity, String variable) {
        afterEntityAdded(entity);
    }

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}

    @Override
    public HardSoftLongScore calculateScore() {
        return HardSoftLongScore.of(-plan.excess() - duplicates, plan.saving());
    }
}
