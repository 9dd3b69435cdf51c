package dev.edgecache.service.jobs.store;

import dev.edgecache.planning.Progress;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.web.ProblemDocument;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as stored, without its request and result. The migrations describe the columns. */
public record JobRow(
        String id,
        @Nullable String requestDigest,
        @Nullable String name,
        Strategy strategy,
        @Nullable String previousPlan,
        JobStatus status,
        boolean stopRequested,
        int attempt,
        int lostAttempts,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Progress progress,
        List<Warning> warnings,
        @Nullable ProblemDocument error,
        HeapNeed heap,
        JobOrigin origin,
        @Nullable Boolean becameCurrent,
        @Nullable String held) {

    static JobRow from(ResultSet row) throws SQLException {
        String error = row.getString("error");
        return new JobRow(
                row.getString("id"),
                row.getString("request_digest"),
                row.getString("name"),
                Strategy.valueOf(row.getString("strategy")),
                row.getString("previous_plan"),
                JobStatus.valueOf(row.getString("status")),
                row.getBoolean("stop_requested"),
                row.getInt("attempt"),
                row.getInt("lost_attempts"),
                Instant.ofEpochMilli(row.getLong("created_at")),
                instant(row, "started_at"),
                instant(row, "finished_at"),
                progress(row),
                List.of(StoredJson.MAPPER.readValue(row.getString("warnings"), Warning[].class)),
                error == null ? null : StoredJson.MAPPER.readValue(error, ProblemDocument.class),
                new HeapNeed(row.getLong("request_heap_bytes"), row.getLong("solving_heap_bytes")),
                JobOrigin.from(row),
                row.getObject("became_current") == null ? null : row.getBoolean("became_current"),
                row.getString("held"));
    }

    private static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column) instanceof Number millis ? Instant.ofEpochMilli(millis.longValue()) : null;
    }

    private static @Nullable Progress progress(ResultSet row) throws SQLException {
        String phase = row.getString("progress_phase");
        if (phase == null) {
            return null;
        }
        Double bestCost = row.getObject("progress_best_cost") instanceof Number cost ? cost.doubleValue() : null;
        return new Progress(phase, row.getDouble("progress_fraction"), bestCost);
    }
}
