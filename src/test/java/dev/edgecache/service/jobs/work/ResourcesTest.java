package dev.edgecache.service.jobs.work;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.jobs.store.HeapNeed;
import dev.edgecache.service.jobs.store.JobOrigin;
import dev.edgecache.service.jobs.store.JobRow;
import dev.edgecache.service.jobs.store.JobStatus;
import dev.edgecache.service.web.HeapBudget;
import dev.edgecache.service.web.Limits;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Of 6,400 bytes, large reservations (over 100) may hold 5,600. */
class ResourcesTest {
    private final Resources resources = new Resources(new HeapBudget(Limits.with(Map.of("heap", "6400B"))));

    @Test
    void laterPlansPassOneThatWaitsOnlyWhileTheyLeaveRoomForIt() {
        Resources.Lease first = resources.tryLease(plan(1, 2000)).orElseThrow();
        assertThat(resources.tryLease(plan(2, 4000))).isEmpty();

        assertThat(resources.tryLease(plan(3, 1000))).as("4000 + 1000 fit").isPresent();
        assertThat(resources.tryLease(plan(4, 1000))).as("4000 + 2000 do not").isEmpty();
        assertThat(resources.tryLease(plan(5, 100))).as("small").isPresent();
        assertThat(resources.blocked()).containsExactlyInAnyOrder("2", "4");

        first.close();
        assertThat(resources.blocked()).containsExactly("4");
        assertThat(resources.tryLease(plan(2, 4000))).isPresent();
    }

    @Test
    void aPlanThatIsGoneHoldsNobodyUp() {
        resources.tryLease(plan(1, 2000));
        resources.tryLease(plan(2, 5000));
        resources.tryLease(plan(3, 1000));

        resources.forget("2");

        assertThat(resources.blocked()).isEmpty();
    }

    private static JobRow plan(int number, long bytes) {
        return new JobRow(
                Integer.toString(number),
                null,
                null,
                Strategy.COOPERATIVE,
                null,
                JobStatus.QUEUED,
                false,
                0,
                0,
                Instant.ofEpochSecond(number),
                null,
                null,
                null,
                List.of(),
                null,
                new HeapNeed(0, bytes),
                JobOrigin.POSTED,
                null,
                null);
    }
}
