package dev.edgecache.service.imports.history;

import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters that say how to read a body of demand, where it does not show that itself. */
public record DemandLayout(
        @Parameter(description = "The label, or the column of a table, that holds the user's id. By default `user`.")
        @Nullable
        String userLabel,

        @Parameter(
                description = "The label, or the column of a table, that holds the service's id. By default `service`.")
        @Nullable
        String serviceLabel,

        @Parameter(description = "The user's id, where the body has none.") @Nullable
        String user,

        @Parameter(description = "The service's id, where the body has none.") @Nullable
        String service,

        @Parameter(description = "In a table, the header of the column of times.") @Nullable
        String timeColumn,

        @Parameter(description = "In a table, the header of the column of tasks.") @Nullable
        String tasksColumn,

        @Parameter(
                description =
                        "In a table, how a series' name gives its user and service, such as `{user} {service}`. `*` stands for any text.")
        @Nullable
        String series,

        @Parameter(
                description =
                        "In a table, `DMY`, `MDY` or `YMD`, where dates such as 01/03/2026 read in more than one way.")
        @Nullable
        String dateOrder,

        @Parameter(description = "In a table, the IANA zone of times that have no offset. By default the network's.")
        @Nullable
        String timeZone,

        @Parameter(description = "In CSV, `.` or `,`, where the file does not show which it uses.") @Nullable
        String decimalMark,

        @Parameter(description = "Of CSV that is not Unicode, such as `GBK`.") @Nullable
        String encoding,

        @Parameter(description = "The sheet of a workbook. By default the first that has a header.") @Nullable
        String sheet) {}
