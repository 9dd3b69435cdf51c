package dev.edgecache.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Multilateral netting: the largest debtor pays the largest creditor until one of them is even, then the next. That
 * takes fewer transfers than there are owners, and a sort.
 */
public final class Clearing {
    /** Less than this share of the largest balance is rounding, not a debt. */
    private static final double DUST = 1e-13;

    public interface Sink {
        void pay(String from, String to, BigDecimal amount);
    }

    private Clearing() {}

    /** No money leaves a coalition. */
    static List<Transfer> of(List<Payment> payments) {
        Map<String, Map<String, BigDecimal>> byCoalition = new LinkedHashMap<>();
        double largest = 0;
        for (Payment payment : payments) {
            largest = Math.max(largest, Math.max(Math.abs(payment.receives()), Math.abs(payment.computeReceives())));
            byCoalition
                    .computeIfAbsent(String.valueOf(payment.coalition()), id -> new LinkedHashMap<>())
                    .put(payment.owner(), BigDecimal.valueOf(payment.netTransfer()));
        }
        double dust = DUST * largest;
        List<Transfer> transfers = new ArrayList<>();
        byCoalition
                .values()
                .forEach(balances -> clear(balances, (from, to, amount) -> {
                    if (amount.doubleValue() > dust) {
                        transfers.add(new Transfer(from, to, amount.doubleValue()));
                    }
                }));
        return transfers;
    }

    /** Clears the balances, which say what each owner receives. */
    public static void clear(Map<String, BigDecimal> balances, Sink sink) {
        List<Map.Entry<String, BigDecimal>> ascending = new ArrayList<>(new LinkedHashMap<>(balances).entrySet());
        ascending.sort(Map.Entry.comparingByValue());
        int low = 0;
        int high = ascending.size() - 1;
        while (low < high) {
            Map.Entry<String, BigDecimal> debtor = ascending.get(low);
            Map.Entry<String, BigDecimal> creditor = ascending.get(high);
            BigDecimal amount = debtor.getValue().negate().min(creditor.getValue());
            if (amount.signum() <= 0) {
                return;
            }
            sink.pay(debtor.getKey(), creditor.getKey(), amount);
            debtor.setValue(debtor.getValue().add(amount));
            creditor.setValue(creditor.getValue().subtract(amount));
            low += debtor.getValue().signum() == 0 ? 1 : 0;
            high -= creditor.getValue().signum() == 0 ? 1 : 0;
        }
    }
}
