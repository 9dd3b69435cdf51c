package dev.edgecache.billing;

import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Payment;
import dev.edgecache.planning.ServiceCosts;
import dev.edgecache.planning.StoppedBy;
import dev.edgecache.scenario.Strategy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a statement needs of one period. The names are those of a {@link Result}, whose JSON can be read as a bill.
 *
 * @param byService null unless the period was settled
 */
public record Bill(
        List<Account> payments, Totals totals, @Nullable List<ServiceCosts> byService) {
    /** The amounts of a {@link Payment} from which the others follow. */
    public record Account(String owner, double utility, double computeReceives, double netTransfer) {}

    public static Bill of(List<Payment> payments, Totals totals, @Nullable List<ServiceCosts> byService) {
        return new Bill(
                payments.stream()
                        .map(payment -> new Account(
                                payment.owner(), payment.utility(), payment.computeReceives(), payment.netTransfer()))
                        .toList(),
                totals,
                byService);
    }

    /** Side payments rest on a search for what each owner earns alone, and are wrong if that was cut short. */
    public static boolean isSound(Strategy strategy, StoppedBy stoppedBy) {
        return stoppedBy != StoppedBy.STOPPED
                || (strategy != Strategy.COALITION_CORE && strategy != Strategy.COALITION_INCENTIVIZED);
    }
}
