package dev.edgecache.benchmark.peers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.jspecify.annotations.Nullable;

/** Timefold's entity: a place for one service at a station. */
@PlanningEntity
public final class Slot {
    final int station;

    @PlanningVariable(allowsUnassigned = true)
    @Nullable
    Integer service;

    Slot(int station, @Nullable Integer service) {
        this.station = station;
        this.service = service;
    }
}
