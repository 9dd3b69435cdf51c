package dev.edgecache.service.settlements;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.edgecache.billing.Statement;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.ServiceCosts;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.networks.store.BillStore;
import dev.edgecache.service.web.CsvCells;
import dev.edgecache.support.Wording;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Statement",
        description = "Several periods, added up. Every payment and transfer is a multiple of `unit`.")
record StatementView(
        @Schema(description = "The unit of rounding, in cost units.")
        BigDecimal unit,

        @Schema(description = "When the first period begins. Only for a stored network's periods.") @Nullable
        Instant from,

        @Schema(description = "When the last one ends.") @Nullable
        Instant to,

        @Schema(description = "Number of periods that were added up.")
        int periods,

        @Schema(description = "One entry an owner, by id.") List<Statement.StatementPayment> payments,

        @Schema(description = "Who pays whom, to clear every `netTransfer` exactly.")
        List<Statement.StatementTransfer> transfers,

        @Schema(description = "The periods' totals, added up and not rounded.")
        Totals totals,

        @Schema(description = "The same for each service, by id. Absent unless all are settlements.") @Nullable
        List<ServiceCosts> byService,

        @Schema(description = "In a network's statement: its periods, in order.") @Nullable
        List<BillStore.SettledPeriod> settlements,

        @Schema(
                description =
                        "In a network's statement: the start of each recorded period that is not settled, and so is left out.")
        @Nullable
        List<Instant> unsettled,

        @Schema(
                description =
                        "In a network's statement: the start of each period whose demand or fetches have changed since it was settled. Settle it again.")
        @Nullable
        List<Instant> outdated,

        @Schema(
                description =
                        "In a network's statement: the start of each period that was planned, but is a gap in the history and not settled. Settling it bills its fetches and copies.")
        @Nullable
        List<Instant> unrecorded,

        @Schema(
                description =
                        "In a network's statement: the start of the first period that had a plan. No earlier one can be settled.")
        @Nullable
        Instant billableFrom,

        @Schema(description = "Always empty: a statement that would be wrong is refused.")
        List<Warning> warnings) {

    private static final List<String> PAYMENT_COLUMNS = List.of(
            "kind",
            "owner",
            "utility",
            "receives",
            "finalUtility",
            "computeReceives",
            "netTransfer",
            "from",
            "to",
            "amount");
    private static final List<String> COST_COLUMNS = List.of(
            "service",
            "transmissionCost",
            "edgeCost",
            "cloudCost",
            "fetchCost",
            "latencyCost",
            "holdCost",
            "lateTasks");

    /** What a network's statement says of the periods that are still to be settled. */
    record Open(
            List<Instant> unsettled,
            List<Instant> outdated,
            List<Instant> unrecorded,
            @Nullable Instant billableFrom) {}

    /** {@code open} is null unless it is a network's statement. */
    static StatementView of(Statement sum, int count, List<BillStore.SettledPeriod> periods, @Nullable Open open) {
        return new StatementView(
                sum.unit(),
                periods.stream()
                        .map(BillStore.SettledPeriod::periodStart)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                periods.stream()
                        .map(BillStore.SettledPeriod::periodEnd)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                count,
                sum.payments(),
                sum.transfers(),
                sum.totals(),
                sum.byService(),
                open == null ? null : periods,
                open == null ? null : open.unsettled(),
                open == null ? null : open.outdated(),
                open == null ? null : open.unrecorded(),
                open == null ? null : open.billableFrom(),
                List.of());
    }

    /** One table, whose first column says what each row is. A network's statement also has costs and dates. */
    void write(CsvWriter out) throws IOException {
        List<String> columns = unsettled == null
                ? PAYMENT_COLUMNS
                : Stream.concat(PAYMENT_COLUMNS.stream(), COST_COLUMNS.stream()).toList();
        out.writeRecord(columns);
        Consumer<Map<String, Object>> row = cells -> out.writeRecord(columns.stream()
                .map(column -> cells.containsKey(column) ? text(cells.get(column)) : "")
                .toList());
        payments.forEach(payment -> row.accept(Map.of(
                "kind",
                "payment",
                "owner",
                payment.owner(),
                "utility",
                payment.utility(),
                "receives",
                payment.receives(),
                "finalUtility",
                payment.finalUtility(),
                "computeReceives",
                payment.computeReceives(),
                "netTransfer",
                payment.netTransfer())));
        transfers.forEach(transfer -> row.accept(
                Map.of("kind", "transfer", "from", transfer.from(), "to", transfer.to(), "amount", transfer.amount())));
        if (unsettled != null) {
            List<ServiceCosts> services = requireNonNullElse(byService, List.of());
            services.forEach(costs -> row.accept(cells("service", costs)));
            services.stream().reduce(ServiceCosts::plus).ifPresent(all -> {
                Map<String, Object> total = new HashMap<>(cells("total", all));
                total.remove("service");
                total.putAll(Map.of("from", String.valueOf(from), "to", String.valueOf(to)));
                row.accept(total);
            });
            unsettled.forEach(start -> row.accept(Map.of("kind", "unsettled", "from", start)));
            requireNonNull(outdated).forEach(start -> row.accept(Map.of("kind", "outdated", "from", start)));
            requireNonNull(unrecorded).forEach(start -> row.accept(Map.of("kind", "unrecorded", "from", start)));
        }
        out.close();
    }

    private static Map<String, Object> cells(String kind, ServiceCosts costs) {
        return Map.of(
                "kind",
                kind,
                "service",
                costs.service(),
                "amount",
                costs.cost(),
                "transmissionCost",
                costs.transmissionCost(),
                "edgeCost",
                costs.edgeCost(),
                "cloudCost",
                costs.cloudCost(),
                "fetchCost",
                costs.fetchCost(),
                "latencyCost",
                costs.latencyCost(),
                "holdCost",
                costs.holdCost(),
                "lateTasks",
                costs.lateTasks());
    }

    private static String text(Object cell) {
        if (cell instanceof BigDecimal amount) {
            return amount.toPlainString();
        }
        return cell instanceof Double sum ? Wording.rounded(sum) : CsvCells.text(cell.toString());
    }
}
