package dev.edgecache.service.jobs.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgecache.planning.Progress;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.scenario.Warning;
import dev.edgecache.service.jobs.store.JobQueue.Submitted;
import dev.edgecache.service.jobs.store.NewJob.Idempotency;
import dev.edgecache.service.web.ProblemDocument;
import dev.edgecache.service.web.RefusalException;
import dev.edgecache.service.web.auth.Caller;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpStatus;

/** What the store promises on every database. */
abstract class StoreSuite {
    static final Caller ADA = new Caller("key:ada");
    static final Caller BEN = new Caller("key:ben");
    static final Progress BEGUN = new Progress("COMPILING", 0, null);

    TestStore store;
    private String url;

    abstract String emptyDatabase();

    @BeforeEach
    void open() {
        url = emptyDatabase();
        store = new TestStore(url);
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aPlanIsStoredTogetherWithItsRequestAndItsTask() {
        List<Warning> warnings = List.of(new Warning("NEW_STATION", "Zürich 'Süd'", "/a", 2));
        store.queue.submit(
                new NewJob(
                        ADA,
                        null,
                        "50%_'; --",
                        Strategy.COALITION_CORE,
                        "before",
                        StoredJson.of("😀"),
                        warnings,
                        new HeapNeed(5L << 32, 7),
                        Lane.SMALL),
                JobOrigin.POSTED,
                null);

        try (TestStore other = new TestStore(url)) {
            JobRow plan = other.plans
                    .list(ADA, JobStatus.QUEUED, "50%_'; --", null, 9)
                    .get(0);
            assertThat(plan.strategy()).isEqualTo(Strategy.COALITION_CORE);
            assertThat(plan.previousPlan()).isEqualTo("before");
            assertThat(plan.warnings()).isEqualTo(warnings);
            assertThat(plan.heap()).isEqualTo(new HeapNeed(5L << 32, 7));
            assertThat(other.plans.request(plan).orElseThrow().parse(String.class))
                    .isEqualTo("😀");
            assertThat(other.queue.hasWaiting(Lane.SMALL)).isTrue();
            assertThat(other.queue.hasWaiting(Lane.ORDINARY)).isFalse();
        }
    }

    @Test
    void aPlanWhoseTaskCannotBeWrittenLeavesNothingBehind() {
        store.sql.execute("drop table scheduled_tasks");

        assertRefused(HttpStatus.SERVICE_UNAVAILABLE, "database", () -> submit(ADA));
        assertThat(store.count("plans") + store.count("plan_bodies")).isZero();
    }

    @Test
    void aWorkerThatWasGivenUpForDeadCannotOverwriteItsSuccessor() {
        String id = submit(ADA).id();
        JobRow stale = begin(id);
        JobRow successor = begin(id);

        assertThat(store.attempts.report(stale, new Progress("SEARCH", 0.9, 1.0)))
                .isFalse();
        assertThat(store.attempts.giveBack(stale)).isFalse();
        assertThat(store.attempts.fail(stale, ProblemDocument.of(HttpStatus.INTERNAL_SERVER_ERROR, "", "stale")))
                .isFalse();
        assertThat(store.attempts.succeed(stale, () -> StoredJson.of("stale"))).isFalse();
        assertThat(row(id)).isEqualTo(successor);

        assertThat(store.attempts.succeed(successor, () -> StoredJson.of("first")))
                .isTrue();
        assertThat(store.attempts.succeed(successor, () -> StoredJson.of("again")))
                .isFalse();
        assertThat(store.attempts.begin(id, BEGUN)).isEmpty();
        assertThat(store.plans.result(row(id)).orElseThrow().parse(String.class))
                .isEqualTo("first");
    }

    @Test
    void onlyAnAttemptThatIsNeverHeardOfAgainCountsAsLost() {
        String id = submit(ADA).id();
        JobRow givenBack = begin(id);
        store.attempts.giveBack(givenBack);

        assertThat(row(id).status()).isEqualTo(JobStatus.QUEUED);
        assertThat(begin(id).lostAttempts()).isZero();
        assertThat(store.attempts.succeed(givenBack, () -> StoredJson.of("late")))
                .isFalse();
        assertThat(begin(id).lostAttempts()).isOne();
    }

    @Test
    void aLostPlanIsQueuedAgainButNotByAReplicaThatIsLate() {
        String id = begin(submit(ADA).id()).id();
        long version = store.sql.queryForObject("select version from scheduled_tasks", Long.class);

        assertThat(store.attempts.markLost(id, version)).isTrue();
        assertThat(row(id).status()).isEqualTo(JobStatus.QUEUED);
        store.sql.update("update scheduled_tasks set version = version + 2");
        assertThat(begin(id).lostAttempts()).isOne();
        assertThat(store.attempts.markLost(id, version)).isFalse();
    }

    @Test
    void oneCallersBytesNeitherLockOutNorExpireAnother() {
        JobRow oldest = succeeded(BEN, 10);
        store.pass(Duration.ofMinutes(1));
        JobRow large = succeeded(ADA, 60);
        store.queue.submit(plan(ADA, null, 60), JobOrigin.POSTED, null);
        store.pass(Duration.ofHours(1));

        assertRefused(HttpStatus.TOO_MANY_REQUESTS, "your half", () -> submit(ADA));
        submit(BEN);
        store.expiry.sweep();
        assertThat(store.plans.findOfAnyCaller(List.of(oldest.id(), large.id())))
                .containsOnlyKeys(oldest.id());
    }

    @Test
    void progressIsKeptUntilThePlanEnds() {
        JobRow attempt = begin(submit(ADA).id());
        for (Progress progress : List.of(new Progress("SEARCH", 0.1, 1e18 / 3), new Progress("BASELINE", 0.2, null))) {
            store.attempts.report(attempt, progress);
            assertThat(row(attempt.id()).progress()).isEqualTo(progress);
        }
        ProblemDocument reason = ProblemDocument.of(HttpStatus.CONTENT_TOO_LARGE, "/scenario", "too large");
        store.attempts.fail(attempt, reason);

        assertThat(row(attempt.id()).progress()).isNull();
        assertThat(row(attempt.id()).error()).isEqualTo(reason);
    }

    @Test
    void stoppingCancelsAQueuedPlanFlagsARunningOneAndLeavesAnEndedOne() {
        JobRow queued = submit(ADA);
        JobRow running = begin(submit(ADA).id());
        JobRow ended = succeeded(ADA, 0);

        assertThat(List.of(queued, running, ended)).map(store.queue::stop).containsExactly(true, false, false);
        assertThat(row(queued.id()).status()).isEqualTo(JobStatus.CANCELLED);
        assertThat(store.attempts.begin(queued.id(), BEGUN)).isEmpty();
        assertThat(row(running.id()).status()).isEqualTo(JobStatus.RUNNING);
        assertThat(begin(running.id()).stopRequested())
                .as("its successor stops too")
                .isTrue();
        assertThat(row(ended.id())).isEqualTo(ended);
    }

    @Test
    void deletingLeavesNoRowAndItsWorkerCannotBringItBack() {
        JobRow attempt = begin(submit(ADA).id());
        store.queue.delete(attempt);

        assertThat(store.attempts.succeed(attempt, () -> StoredJson.of("late"))).isFalse();
        assertThat(List.of("plans", "plan_bodies", "scheduled_tasks"))
                .map(store::count)
                .containsOnly(0);
    }

    @Test
    void callersShareNeitherPlansNorIdempotencyKeys() {
        Submitted adas = store.queue.submit(plan(ADA, "monday", 0), JobOrigin.POSTED, null);

        assertThat(store.plans.find(BEN, adas.plan().id())).isEmpty();
        assertThat(store.plans.findByKey(BEN, "monday")).isEmpty();
        assertThat(store.plans.list(BEN, null, null, null, 9)).isEmpty();
        assertThat(store.queue
                        .submit(plan(BEN, "monday", 0), JobOrigin.POSTED, null)
                        .isNew())
                .isTrue();
        assertThat(store.queue.submit(plan(ADA, "monday", 0), JobOrigin.POSTED, null))
                .isEqualTo(new Submitted(adas.plan(), false));
    }

    @Test
    void oneKeyRacingOnTwoReplicasMakesOnePlan() throws Exception {
        List<Submitted> answers = race(replica -> replica.queue.submit(plan(ADA, "monday", 0), JobOrigin.POSTED, null));

        assertThat(answers).filteredOn(Submitted::isNew).hasSize(1);
        assertThat(answers.stream().map(answer -> answer.plan().id()).distinct())
                .hasSize(1);
        assertThat(store.count("scheduled_tasks")).isOne();
    }

    @Test
    void aRaceOnTwoReplicasDoesNotOverfillTheQueue() throws Exception {
        List<Boolean> accepted = race(replica -> {
            try {
                return replica.queue
                        .submit(plan(Caller.ANONYMOUS, null, 0), JobOrigin.POSTED, null)
                        .isNew();
            } catch (RefusalException refusal) {
                assertThat(refusal.status()).isEqualTo(HttpStatus.TOO_MANY_REQUESTS);
                return false;
            }
        });

        assertThat(accepted).filteredOn(yes -> yes).hasSize(TestStore.QUEUE_CAPACITY);
        assertThat(store.queue.backlog().plans()).isEqualTo(TestStore.QUEUE_CAPACITY);
    }

    @Test
    void oneCallerGetsHalfOfTheQueueAndARepeatedKeyNeedsNoRoom() {
        store.queue.submit(plan(ADA, "monday", 0), JobOrigin.POSTED, null);
        submit(ADA);
        submit(ADA);

        assertRefused(HttpStatus.TOO_MANY_REQUESTS, "planner.queue-capacity-per-caller", () -> submit(ADA));
        assertThat(store.queue
                        .submit(plan(ADA, "monday", 0), JobOrigin.POSTED, null)
                        .isNew())
                .isFalse();
        assertThat(submit(BEN).status()).isEqualTo(JobStatus.QUEUED);
    }

    @Test
    void queuedPlansCannotFillTheDisk() {
        store.queue.submit(plan(ADA, null, 110), JobOrigin.POSTED, null);

        assertRefused(HttpStatus.TOO_MANY_REQUESTS, "planner.retention.max-size", () -> submit(BEN));
    }

    @Test
    void pagesHoldEachPlanOnceThoughSomeShareAMillisecondAndOthersComeAndGo() {
        List<JobRow> all = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            store.pass(Duration.ofMillis(i % 3 == 0 ? 1 : 0));
            all.add(succeeded(ADA, 0));
        }
        List<JobRow> paged = new ArrayList<>();
        for (List<JobRow> page = store.plans.list(ADA, null, null, null, 2); !page.isEmpty(); ) {
            paged.addAll(page);
            JobRow last = page.get(page.size() - 1);
            store.queue.delete(last);
            store.pass(Duration.ofMillis(1));
            succeeded(ADA, 0);
            page = store.plans.list(
                    ADA, null, null, Cursor.parse(Cursor.at(last).text()).orElseThrow(), 2);
        }

        assertThat(paged).containsExactlyInAnyOrderElementsOf(all);
        assertThat(paged).map(JobRow::createdAt).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void textThatNoDatabaseCanHoldFindsNothing() {
        submit(ADA);

        assertThat(store.plans.find(ADA, "a\0b")).isEmpty();
        assertThat(store.plans.list(ADA, null, "a\0b", null, 9)).isEmpty();
    }

    @Test
    void endedPlansExpireByAgeAndOthersNever() {
        succeeded(ADA, 0);
        JobRow queued = submit(ADA);
        JobRow running = begin(submit(ADA).id());
        store.pass(Duration.ofDays(1));
        JobRow newer = succeeded(ADA, 0);
        store.pass(Duration.ofDays(6).plusMillis(1));

        assertThat(store.expiry.sweep()).isOne();
        assertThat(store.plans.list(ADA, null, null, null, 9)).containsExactlyInAnyOrder(queued, running, newer);
        assertThat(store.count("plan_bodies")).as("three requests and a result").isEqualTo(4);
    }

    @Test
    void theOldestPlansExpireWhenRoomIsShortButNotBeforeTheyCanBeFetched() {
        List<JobRow> plans = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            store.pass(Duration.ofSeconds(1));
            plans.add(succeeded(ADA, 40));
        }
        assertThat(store.expiry.sweep()).isZero();
        store.pass(Expiry.GRACE.plusMillis(1));

        // Two results of 40 KB fit in 100 KB, and three do not.
        assertThat(store.expiry.sweep()).isEqualTo(2);
        assertThat(store.plans.list(ADA, null, null, null, 9)).containsExactly(plans.get(3), plans.get(2));
        assertThat(store.expiry.storedBytes()).isBetween(80L << 10, 100L << 10);
    }

    static NewJob plan(Caller caller, String key, int kilobytes) {
        Idempotency idempotency = key == null ? null : new Idempotency(key, "digest");
        return new NewJob(
                caller,
                idempotency,
                null,
                Strategy.COOPERATIVE,
                null,
                noise(kilobytes),
                List.of(),
                new HeapNeed(1, 1),
                Lane.ORDINARY);
    }

    /** A document that takes about this much when compressed. */
    static StoredJson noise(int kilobytes) {
        byte[] bytes = new byte[kilobytes << 10];
        new Random(1).nextBytes(bytes);
        return StoredJson.of(bytes);
    }

    static void assertRefused(HttpStatus status, String words, Runnable call) {
        assertThatThrownBy(call::run)
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(RefusalException.class, refusal -> {
                    assertThat(refusal.status()).isEqualTo(status);
                    assertThat(refusal.retryAfter()).isPositive();
                });
    }

    JobRow submit(Caller caller) {
        return store.queue.submit(plan(caller, null, 0), JobOrigin.POSTED, null).plan();
    }

    JobRow begin(String id) {
        return store.attempts.begin(id, BEGUN).orElseThrow();
    }

    JobRow row(String id) {
        return store.plans.findOfAnyCaller(id).orElseThrow();
    }

    private JobRow succeeded(Caller caller, int resultKilobytes) {
        JobRow attempt = begin(submit(caller).id());
        store.attempts.succeed(attempt, () -> noise(resultKilobytes));
        return row(attempt.id());
    }

    private <T> List<T> race(Function<TestStore, T> call) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(16);
        try (TestStore other = new TestStore(url)) {
            List<T> answers = new ArrayList<>();
            for (Future<T> answer : threads.invokeAll(IntStream.range(0, 16)
                    .<Callable<T>>mapToObj(i -> () -> call.apply(i % 2 == 0 ? store : other))
                    .toList())) {
                answers.add(answer.get());
            }
            return answers;
        } finally {
            threads.shutdown();
        }
    }
}
