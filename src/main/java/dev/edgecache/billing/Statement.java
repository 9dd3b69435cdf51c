package dev.edgecache.billing;

import static java.util.Objects.requireNonNull;

import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Clearing;
import dev.edgecache.planning.ServiceCosts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

@Schema(description = "The payments of several plans, added up. Every amount is a multiple of `unit`.")
public record Statement(
        @Schema(description = "The unit of rounding, in cost units.")
        BigDecimal unit,

        @Schema(description = "One entry an owner, by id.") List<StatementPayment> payments,

        @Schema(description = "Who pays whom, to clear every `netTransfer` exactly.")
        List<StatementTransfer> transfers,

        @Schema(description = "Their totals, added up and not rounded.")
        Totals totals,

        @Schema(description = "The same for each service, by id. Absent unless all are settlements.") @Nullable
        List<ServiceCosts> byService) {

    @Schema(description = "One owner's totals. Positive amounts are received, negative ones paid.")
    public record StatementPayment(
            @Schema(description = "The owner.") String owner,

            @Schema(description = "The utility of its stations, before side payments.")
            BigDecimal utility,

            @Schema(description = "Its side payments. These sum to 0.")
            BigDecimal receives,

            @Schema(description = "`utility` plus `receives`.")
            BigDecimal finalUtility,

            @Schema(description = "The computing that it ran for others, less what others ran for it. These sum to 0.")
            BigDecimal computeReceives,

            @Schema(description = "The invoice: `receives` plus `computeReceives`.")
            BigDecimal netTransfer) {}

    @Schema(description = "Money that one owner pays another.")
    public record StatementTransfer(
            @Schema(description = "The owner that pays.") String from,
            @Schema(description = "The owner that is paid.") String to,
            @Schema(description = "Above 0, in cost units.") BigDecimal amount) {}

    /** Adds exactly and rounds once, so the order of the plans does not matter. */
    public static final class Builder {
        private final BigDecimal unit;
        private final Map<String, BigDecimal> utility = new TreeMap<>();
        private final Map<String, BigDecimal> compute = new TreeMap<>();
        private final Map<String, BigDecimal> net = new TreeMap<>();
        private final Map<String, ServiceCosts> services = new TreeMap<>();
        private final List<Totals> totals = new ArrayList<>();
        private boolean knowsServices = true;

        /** The unit must be above 0. */
        public Builder(BigDecimal unit) {
            this.unit = unit;
        }

        public Builder add(Bill bill) {
            totals.add(bill.totals());
            List<ServiceCosts> byService = bill.byService();
            if (byService == null) {
                knowsServices = false;
            } else {
                byService.forEach(costs -> services.merge(costs.service(), costs, ServiceCosts::plus));
            }
            for (Bill.Account payment : bill.payments()) {
                utility.merge(payment.owner(), BigDecimal.valueOf(payment.utility()), BigDecimal::add);
                compute.merge(payment.owner(), BigDecimal.valueOf(payment.computeReceives()), BigDecimal::add);
                net.merge(payment.owner(), BigDecimal.valueOf(payment.netTransfer()), BigDecimal::add);
            }
            return this;
        }

        public Statement build() {
            Map<String, BigDecimal> invoices = roundedToZeroSum(net);
            Map<String, BigDecimal> computing = roundedToZeroSum(compute);
            List<StatementPayment> payments = new ArrayList<>();
            utility.forEach((owner, exact) -> {
                BigDecimal own = round(exact);
                BigDecimal invoice = requireNonNull(invoices.get(owner));
                BigDecimal computed = requireNonNull(computing.get(owner));
                BigDecimal receives = invoice.subtract(computed);
                payments.add(new StatementPayment(owner, own, receives, own.add(receives), computed, invoice));
            });
            List<StatementTransfer> transfers = new ArrayList<>();
            Clearing.clear(invoices, (from, to, amount) -> transfers.add(new StatementTransfer(from, to, amount)));
            return new Statement(
                    unit, payments, transfers, totals(), knowsServices ? List.copyOf(services.values()) : null);
        }

        /** The number of owners and services so far. */
        public int lines() {
            return net.size() + services.size();
        }

        private Totals totals() {
            return new Totals(
                    sum(Totals::utility),
                    sum(Totals::benefit),
                    sum(Totals::cost),
                    sum(Totals::transmissionCost),
                    sum(Totals::edgeCost),
                    sum(Totals::cloudCost),
                    sum(Totals::fetchCost),
                    sum(Totals::fetchOutlay),
                    sum(Totals::allCloudCost),
                    sum(Totals::saving),
                    sum(Totals::edgeWorkload),
                    sum(Totals::cloudWorkload),
                    sum(Totals::latencyCost),
                    sum(Totals::holdCost),
                    sum(Totals::lateTasks),
                    null);
        }

        private double sum(Function<Totals, @Nullable Double> amount) {
            return totals.stream()
                    .map(amount)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .sum();
        }

        /** The largest remainder method: round all, then correct those that were rounded furthest the wrong way. */
        private Map<String, BigDecimal> roundedToZeroSum(Map<String, BigDecimal> exact) {
            Map<String, BigDecimal> rounded = new LinkedHashMap<>();
            exact.forEach((owner, amount) -> rounded.put(owner, round(amount)));
            BigDecimal excess = rounded.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            BigDecimal sign = BigDecimal.valueOf(excess.signum());
            List<String> order = exact.keySet().stream()
                    .sorted(Comparator.comparing(owner -> requireNonNull(exact.get(owner))
                            .subtract(requireNonNull(rounded.get(owner)))
                            .multiply(sign)))
                    .toList();
            for (int i = 0; excess.signum() != 0; i++) {
                // More is left for the last only if the unit is finer than the precision of the amounts.
                BigDecimal step = i == order.size() - 1 ? excess : unit.multiply(sign);
                rounded.merge(order.get(i), step, BigDecimal::subtract);
                excess = excess.subtract(step);
            }
            return rounded;
        }

        private BigDecimal round(BigDecimal amount) {
            return amount.divide(unit, 0, RoundingMode.HALF_EVEN).multiply(unit);
        }
    }
}
