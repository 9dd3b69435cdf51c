package dev.edgecache.service.networks.store;

import static dev.edgecache.support.Wording.quote;

import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.web.RefusalException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** A network as stored, without its scenario. The migrations describe the columns. */
public record NetworkRow(
        String id,
        String name,
        String nameScope,
        long version,
        long periodSeconds,
        ZoneId timeZone,
        Strategy strategy,
        int baseStations,
        int users,
        int services,
        Instant updatedAt,
        @Nullable String currentPlan,
        @Nullable Span history,
        Approval approval,
        double maxEvictedShare,
        boolean paused,
        @Nullable String heldPlan,
        @Nullable Integer revision,
        long touches,
        String definition,
        @Nullable String forgottenAt,
        Health health) {

    /** What a caller puts beside the request. */
    public record Settings(long periodSeconds, ZoneId timeZone, Approval approval, double maxEvictedShare) {}

    /** The first and last recorded period, and how many are recorded. */
    public record Span(long first, long last, int periods) {}

    static final String COLUMNS = """
            networks.*,
            (select max(revision) from network_changes where network_id = networks.id) as revision,
            (select min(period) from network_periods where network_id = networks.id) as first_period,
            (select max(period) from network_periods where network_id = networks.id) as last_period,
            (select count(*) from network_periods where network_id = networks.id) as periods""";

    static NetworkRow from(ResultSet row) throws SQLException {
        int periods = row.getInt("periods");
        return new NetworkRow(
                row.getString("id"),
                row.getString("name"),
                row.getString("name_scope"),
                row.getLong("version"),
                row.getLong("period_seconds"),
                ZoneId.of(row.getString("time_zone")),
                Strategy.valueOf(row.getString("strategy")),
                row.getInt("base_stations"),
                row.getInt("users"),
                row.getInt("services"),
                Instant.ofEpochMilli(row.getLong("updated_at")),
                row.getString("current_plan"),
                periods == 0 ? null : new Span(row.getLong("first_period"), row.getLong("last_period"), periods),
                Approval.valueOf(row.getString("approval")),
                row.getDouble("max_evicted_share"),
                row.getBoolean("paused"),
                row.getString("held_plan"),
                Health.count(row, "revision"),
                row.getLong("touches"),
                row.getString("definition"),
                Health.time(row, "forgotten_at"),
                Health.from(row));
    }

    Settings settings() {
        return new Settings(periodSeconds, timeZone, approval, maxEvictedShare);
    }

    /** Refuses with 404 before the first. */
    public String currentPlanOrRefuse() {
        if (currentPlan == null) {
            throw new RefusalException(
                    HttpStatus.NOT_FOUND,
                    "",
                    "The network " + quote(name) + " has no current plan yet. "
                            + (heldPlan == null ? "Plan it first." : "Approve the plan that is held."));
        }
        return currentPlan;
    }

    /** The id is part of it, so that it never matches an earlier network of the same name. */
    public String etag() {
        return "\"" + id.substring(0, 8) + "-" + (version + touches) + "\"";
    }

    public long periodOf(Instant time) {
        return Math.floorDiv(time.getEpochSecond(), periodSeconds);
    }

    public Instant startOf(long period) {
        return Instant.ofEpochSecond(period * periodSeconds);
    }

    /** For a job about the periods from the first to just before the second. */
    public JobOrigin.NetworkPeriods periods(long from, long to) {
        return new JobOrigin.NetworkPeriods(id, name, version, startOf(from), startOf(to));
    }
}
