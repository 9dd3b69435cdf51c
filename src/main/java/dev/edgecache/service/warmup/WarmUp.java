package dev.edgecache.service.warmup;

import dev.edgecache.model.survey.Survey;
import dev.edgecache.planning.Planner;
import dev.edgecache.planning.Supervision;
import dev.edgecache.scenario.Association;
import dev.edgecache.scenario.Faults;
import dev.edgecache.scenario.Method;
import dev.edgecache.scenario.Options;
import dev.edgecache.scenario.PlanRequest;
import dev.edgecache.scenario.RequestValidator;
import dev.edgecache.scenario.Scenario;
import dev.edgecache.scenario.Strategy;
import dev.edgecache.service.jobs.store.StoredJson;
import dev.edgecache.service.samples.CitySample;
import dev.edgecache.service.web.HeapBudget;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.stereotype.Component;

/**
 * Plans a generated city over and over, from the middle of the start until its time is up or real work comes. The JVM
 * compiles only code that has run for a while, and a plan with a time limit would spend much of it on that. Readiness
 * does not wait for it.
 */
@Component
final class WarmUp implements BeanFactoryInitializer<ListableBeanFactory>, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
    /** Smaller ones leave the first plan slower, and this still fits a heap of 256 MiB. */
    private static final CitySample CITY = new CitySample(600, 6600, 100, 5, null, 180);

    /** The stages that a short limit reaches. The compiler has no time for more. */
    private static final int SWEEPS = 10;

    private static final long LEAST_ROUND_MS = 300;

    @ConfigurationProperties("planner")
    record Settings(@DefaultValue("5s") Duration warmUp) {
        Settings {
            if (warmUp.isNegative() || warmUp.toMinutes() >= 1) {
                throw new IllegalArgumentException("planner.warm-up is " + warmUp.toMillis()
                        + " ms. Give 0 for none, or less than a minute, such as 5s.");
            }
        }
    }

    private final Settings settings;
    private final Planner planner;
    private final HeapBudget budget;
    private volatile boolean closed;

    WarmUp(Settings settings, Planner planner, HeapBudget budget) {
        this.settings = settings;
        this.planner = planner;
        this.budget = budget;
    }

    @Override
    public void initialize(ListableBeanFactory beans) {
        Thread thread = new Thread(this::run, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
    }

    private void run() {
        long started = System.nanoTime();
        int rounds = 0;
        try {
            while (round(rounds, settings.warmUp().minusNanos(System.nanoTime() - started))) {
                rounds++;
            }
        } catch (RuntimeException e) {
            // A shutdown takes the planner's threads away.
            if (!closed) {
                throw e;
            }
        }
        if (!settings.warmUp().isZero()) {
            LOG.info("Warmed up for {} ms, with {} plans", (System.nanoTime() - started) / 1_000_000, rounds);
        }
    }

    /** False if there is no time or heap for it. Whoever else holds heap is a request or a job, and goes first. */
    private boolean round(int number, Duration left) {
        if (left.toMillis() < LEAST_ROUND_MS || closed || budget.reservedBytes() > 0) {
            return false;
        }
        long started = System.nanoTime();
        Association association = number % 2 == 0 ? Association.BEST_CHANNEL : Association.LEAST_COST;
        Scenario city = CITY.generate(number, association);
        var options = new Options(number, left.toMillis(), SWEEPS, null, Method.AUTO, null, false, null);
        PlanRequest request = PlanRequest.of(city, Strategy.COOPERATIVE, options);
        Optional<HeapBudget.Reservation> heap =
                budget.tryReserve(Survey.of(request, Long.MAX_VALUE).heapBytes());
        if (heap.isEmpty()) {
            return false;
        }
        try (HeapBudget.Reservation held = heap.get()) {
            long own = held.bytes();
            BooleanSupplier mustYield = () -> closed || budget.reservedBytes() > own;
            // The way to the planner and back is half of a first request's wait.
            PlanRequest read = StoredJson.of(request).parseRequest();
            RequestValidator.check(read, new Faults());
            if (!mustYield.getAsBoolean()) {
                StoredJson.of(planner.plan(read, new Supervision(started, left, mustYield, progress -> {})));
            }
            return !mustYield.getAsBoolean();
        }
    }
}
