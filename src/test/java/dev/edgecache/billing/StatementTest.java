package dev.edgecache.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.edgecache.billing.Statement.StatementPayment;
import dev.edgecache.billing.Statement.StatementTransfer;
import dev.edgecache.model.routing.Totals;
import dev.edgecache.planning.Payment;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementTest {
    @Test
    void threeThirdsOfACentAreRoundedSoThatTheSumStaysZero() {
        List<Payment> plan = List.of(
                payment("a", 0.004, 0), payment("b", 0.0045, 0), payment("c", 0.004, 0), payment("d", -0.0125, 0));
        Statement statement =
                new Statement.Builder(new BigDecimal("0.01")).add(bill(plan)).build();

        assertThat(statement.transfers()).containsExactly(new StatementTransfer("d", "b", new BigDecimal("0.01")));
    }

    @Test
    void debtsOfDifferentPlansCancel() {
        Statement statement = new Statement.Builder(BigDecimal.ONE)
                .add(bill(List.of(payment("a", 7, 3), payment("b", -7, -3))))
                .add(bill(List.of(payment("b", 4, 6), payment("c", -4, -6))))
                .build();

        assertThat(statement.transfers()).containsExactly(new StatementTransfer("c", "a", BigDecimal.TEN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.01", "0.05", "1", "1000", "1e-18"})
    void everyAmountIsAMultipleOfTheUnitAndTransfersClearExactly(BigDecimal unit) {
        var random = new Random(1);
        for (int owners = 1; owners < 30; owners++) {
            List<Payment> plan = new ArrayList<>();
            for (int i = 1; i < owners; i++) {
                plan.add(payment("o" + i, 100 * random.nextGaussian(), random.nextGaussian()));
            }
            plan.add(payment(
                    "last",
                    -plan.stream().mapToDouble(Payment::receives).sum(),
                    -plan.stream().mapToDouble(Payment::computeReceives).sum()));
            Statement statement =
                    new Statement.Builder(unit).add(bill(plan)).add(bill(plan)).build();
            Map<String, BigDecimal> left = new HashMap<>();
            for (StatementPayment row : statement.payments()) {
                Payment exact = plan.stream()
                        .filter(one -> one.owner().equals(row.owner()))
                        .findFirst()
                        .orElseThrow();
                assertThat(row.netTransfer().doubleValue())
                        .isCloseTo(2 * exact.netTransfer(), within(unit.doubleValue() + 1e-9));
                assertThat(row.netTransfer().remainder(unit)).isZero();
                assertThat(row.receives().add(row.computeReceives())).isEqualByComparingTo(row.netTransfer());
                left.put(row.owner(), row.netTransfer());
            }
            for (StatementTransfer transfer : statement.transfers()) {
                left.merge(transfer.from(), transfer.amount(), BigDecimal::add);
                left.merge(transfer.to(), transfer.amount(), BigDecimal::subtract);
            }
            assertThat(left.values()).allMatch(amount -> amount.signum() == 0);
            assertThat(statement.payments().stream()
                            .map(StatementPayment::receives)
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isZero();
            assertThat(statement.transfers()).hasSizeLessThan(owners);
        }
    }

    private static Bill bill(List<Payment> payments) {
        return Bill.of(payments, new Totals(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, null, null, null, null), null);
    }

    private static Payment payment(String owner, double receives, double compute) {
        return new Payment(owner, null, 50, null, receives, 50 + receives, compute, receives + compute, null);
    }
}
