package dev.edgecache.service.jobs.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a job is, and what it was made from.
 *
 * @param settles the plan whose placement a settlement keeps
 * @param dryRun whether it leaves its network as it is: a plan does not become current, and a settlement is not billed
 */
public record JobOrigin(
        JobKind kind,
        @Nullable NetworkPeriods network,
        @Nullable String settles,
        boolean dryRun) {
    public static final JobOrigin POSTED = new JobOrigin(JobKind.PLAN, null, null, false);

    /** A stored network as it was when the job was posted, and the time from the start of one period to the end of another. */
    public record NetworkPeriods(String id, String name, long version, Instant start, Instant end) {}

    static JobOrigin from(ResultSet row) throws SQLException {
        String id = row.getString("network_id");
        NetworkPeriods network = id == null
                ? null
                : new NetworkPeriods(
                        id,
                        row.getString("network_name"),
                        row.getLong("network_version"),
                        Instant.ofEpochMilli(row.getLong("period_start")),
                        Instant.ofEpochMilli(row.getLong("period_end")));
        return new JobOrigin(
                JobKind.valueOf(row.getString("kind")), network, row.getString("settles"), row.getBoolean("dry_run"));
    }
}
