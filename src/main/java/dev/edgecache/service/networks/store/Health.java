package dev.edgecache.service.networks.store;

import io.swagger.v3.oas.annotations.media.Schema;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Schema(description = "How the network's loop is doing. A figure is absent until it is known. Ignored in a request.")
public record Health(
        @Schema(description = "When a plan last became current.", format = "date-time") @Nullable
        String plannedAt,

        @Schema(description = "The current plan's `totals.cost`.") @Nullable
        Double promisedCost,

        @Schema(description = "The current plan's `totals.lateTasks`.") @Nullable
        Double lateTasks,

        @Schema(description = "The number of copies that replica rules miss in the current plan.") @Nullable
        Integer shortfall,

        @Schema(description = "The error of the forecast that was planned last, as a share of the demand.") @Nullable
        Double forecastError,

        @Schema(description = "The number of series that this forecast listed as `missing`.") @Nullable
        Integer missingSeries,

        @Schema(description = "The `totals.cost` of the latest period that is settled.") @Nullable
        Double settledCost) {

    static Health from(ResultSet row) throws SQLException {
        return new Health(
                time(row, "planned_at"),
                amount(row, "promised_cost"),
                amount(row, "late_tasks"),
                count(row, "shortfall"),
                amount(row, "forecast_error"),
                count(row, "missing_series"),
                amount(row, "settled_cost"));
    }

    static @Nullable String time(ResultSet row, String column) throws SQLException {
        return row.getObject(column) instanceof Number millis
                ? Instant.ofEpochMilli(millis.longValue()).toString()
                : null;
    }

    private static @Nullable Double amount(ResultSet row, String column) throws SQLException {
        return row.getObject(column) instanceof Number amount ? amount.doubleValue() : null;
    }

    static @Nullable Integer count(ResultSet row, String column) throws SQLException {
        return row.getObject(column) instanceof Number count ? count.intValue() : null;
    }
}
