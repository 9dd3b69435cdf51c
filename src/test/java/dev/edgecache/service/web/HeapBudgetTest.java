package dev.edgecache.service.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.HeapBudget.Reservation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Of 6,400 bytes, large reservations (over 100) may hold 5,600. */
@Timeout(60)
class HeapBudgetTest {
    private final HeapBudget patient = new HeapBudget(Limits.with(Map.of("heap", "6400B", "heap-wait", "1h")));
    private final HeapBudget hasty = new HeapBudget(Limits.with(Map.of("heap", "6400B", "heap-wait", "0s")));

    @Test
    void whatCanNeverFitIsTooLarge() {
        Reservation reservation = patient.forRequest();
        reservation.grow(5600);

        assertThatThrownBy(() -> reservation.grow(1)).isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> patient.forWorker(5601, () -> false)).isInstanceOf(TooLargeException.class);
    }

    @Test
    void aRefusalNamesTheHeapThatWouldDo() {
        // Seven eighths of three quarters of 3,200,000 MiB. With 64 more, that is seven eighths of the advice.
        assertThatThrownBy(() -> new HeapBudget(Limits.defaults()).checkFits(2_100_000L << 20))
                .hasMessageContaining("-Xmx3657216m");
        assertThatThrownBy(() -> patient.checkFits(5601)).hasMessageContaining("raise that setting");
    }

    @Test
    void aRequestThatWaitsInVainIsToldToRetry() {
        hasty.forRequest().grow(5000);

        assertThatThrownBy(() -> hasty.forRequest().grow(601))
                .isInstanceOfSatisfying(RefusalException.class, refusal -> {
                    assertThat(refusal.status().value()).isEqualTo(429);
                    assertThat(refusal.retryAfter()).isPositive();
                });
    }

    @Test
    void smallOnesPassWhileLargeOnesHoldAndWait() throws Exception {
        Reservation first = patient.forWorker(5600, () -> false);
        Future<Reservation> second = blocked(() -> patient.forWorker(5000, () -> false));

        patient.forRequest().grow(100);
        patient.forWorker(100, () -> false);
        assertThat(patient.reservedBytes()).isEqualTo(5800);

        first.close();
        first.close();
        assertThat(second.get().bytes()).isEqualTo(5000);
        assertThat(patient.reservedBytes()).isEqualTo(5200);
    }

    @Test
    void ofTwoThatWaitForEachOtherOneIsRefusedAndOneGoesOn() throws Exception {
        Reservation one = patient.forRequest();
        Reservation other = patient.forRequest();
        one.grow(2500);
        other.grow(2500);

        Future<Boolean> first = blocked(() -> growsBy2000(one));

        assertThat(List.of(growsBy2000(other), first.get())).containsExactlyInAnyOrder(true, false);
        assertThat(patient.reservedBytes()).isZero();
    }

    @Test
    void aLargeWorkerIsNotOvertakenButCanBeCancelled() throws Exception {
        AtomicBoolean cancelled = new AtomicBoolean();
        patient.forWorker(3000, () -> false);
        Future<Reservation> earlier = blocked(() -> patient.forWorker(5000, cancelled::get));
        Future<Reservation> later = blocked(() -> patient.forWorker(1000, () -> false));

        cancelled.set(true);

        assertThatThrownBy(earlier::get).hasCauseInstanceOf(CancellationException.class);
        assertThat(later.get().bytes()).isEqualTo(1000);
    }

    @Test
    void lentHeapIsTakenOldestFirstAndOnlyWhenNeeded() {
        List<String> forgotten = new ArrayList<>();
        Reservation older = hasty.tryReserve(2500).orElseThrow();
        Reservation newer = hasty.tryReserve(2500).orElseThrow();
        older.lend(() -> forgotten.add("older"));
        newer.lend(() -> forgotten.add("newer"));

        Reservation request = hasty.forRequest();
        request.grow(1400);
        assertThat(forgotten).isEmpty();
        request.grow(1);

        assertThat(forgotten).containsExactly("older");
        assertThat(older.retake()).isFalse();
        assertThat(newer.retake()).isTrue();
        assertThat(hasty.reservedBytes()).isEqualTo(3901);
    }

    private static boolean growsBy2000(Reservation reservation) {
        try (reservation) {
            reservation.grow(2000);
            return true;
        } catch (RefusalException busy) {
            return false;
        }
    }

    private static <T> Future<T> blocked(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        await().until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        return task;
    }
}
