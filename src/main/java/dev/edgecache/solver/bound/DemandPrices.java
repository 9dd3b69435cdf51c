package dev.edgecache.solver.bound;

import dev.edgecache.model.load.DemandOptions;
import dev.edgecache.solver.problem.State;
import dev.edgecache.support.Branchless;
import dev.edgecache.support.Parallel;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrange multipliers of the {@link LagrangianBound}. A demand's α prices "served at most once". An option's β prices the
 * best-channel rule, "if it is open, the demand is served there or by an option ahead of it". Any prices of 0 or more
 * give a valid bound. They are kept as shares of the demand's largest saving, so one step size suits all demands.
 */
final class DemandPrices {
    private static final int DEMANDS_PER_TASK = 2_048;
    private static final int MANY_STEPS = 50;
    private static final float FRESH_IF_FEW_STEPS = 0.55f;

    private final DemandOptions options;
    private final @Nullable LoadPrices load;
    private final Parallel parallel;

    private final double[] scale;
    private final double[] alpha;
    private final float[] alphaSlope;

    /** Empty where the rule is not priced. */
    private final float[] beta;

    private final float[] betaSlope;

    private final double[] offer;

    private final double[] sums;
    private final double[] norms;
    /** The weight of the newest subgradient in the running mean. */
    private float fresh = RowPrices.FRESH;

    DemandPrices(DemandOptions options, boolean priceTheRule, @Nullable LoadPrices load, Parallel parallel) {
        this.load = load;
        this.options = options;
        this.parallel = parallel;
        scale = new double[options.demandCount()];
        alpha = new double[scale.length];
        alphaSlope = new float[scale.length];
        beta = new float[priceTheRule ? options.count() : 0];
        betaSlope = new float[beta.length];
        offer = new double[options.count()];
        sums = new double[(scale.length + DEMANDS_PER_TASK - 1) / DEMANDS_PER_TASK];
        norms = new double[sums.length];
        update(d -> {
            double most = options.largestSaving(d);
            scale[d] = most > 0 ? most : Math.max(0, -options.saving(options.start(d)));
        });
    }

    /** Sets each α to the most that the demand can save, as if capacity were no concern. */
    void raiseToSavings() {
        update(d -> {
            alpha[d] = options.largestSaving(d) > 0 ? 1 : 0;
        });
    }

    /** Sets each α to the given price. */
    void guess(double[] prices) {
        update(d -> {
            alpha[d] = prices[d] > 0 ? prices[d] / scale[d] : 0;
        });
    }

    /** Sets each α between what the demand saves in this state and what it would save at its next choice. */
    void guess(State state) {
        update(d -> {
            double price = load == null ? betweenFirstTwo(d, state) : betweenBestTwo(d, state, load);
            alpha[d] = price > 0 ? price / scale[d] : 0;
        });
    }

    private double betweenFirstTwo(int d, State state) {
        int first = state.firstOpen(options.start(d));
        int second = first == options.fallback(d) ? first : state.firstOpen(first + 1);
        return (2 * options.saving(first) + options.saving(second)) / 3;
    }

    private double betweenBestTwo(int d, State state, LoadPrices loadPrices) {
        double best = 0;
        double second = 0;
        for (int option = options.start(d); option < options.fallback(d); option++) {
            double surplus =
                    state.isOpen(options.candidate(option)) ? options.saving(option) - loadPrices.charge(option, d) : 0;
            second = Math.max(second, Math.min(best, surplus));
            best = Math.max(best, surplus);
        }
        return (best + second) / 2;
    }

    /** Sets the prices to the given shares of each demand's largest saving. */
    void assign(DoubleSupplier shares) {
        Arrays.setAll(alpha, d -> shares.getAsDouble());
        for (int option = 0; option < beta.length; option++) {
            beta[option] = (float) shares.getAsDouble();
        }
        update(d -> {});
    }

    /** A short run cannot wait for a long mean to form. Prices of load keep theirs, and all must move alike. */
    void expectSteps(long steps) {
        fresh = steps < MANY_STEPS && load == null ? FRESH_IF_FEW_STEPS : RowPrices.FRESH;
    }

    /** One step against the running mean of the subgradients, the last of which is that of {@code open}. */
    void step(State open, double size) {
        parallel.forEach(sums.length, task -> {
            double sum = 0;
            double norm = 0;
            for (int d = task * DEMANDS_PER_TASK, end = Math.min(scale.length, d + DEMANDS_PER_TASK); d < end; d++) {
                norm += beta.length == 0 ? stepAlpha(d, served(d, open), size) : stepWithRule(d, open, size);
                sum += price(d);
                makeOffers(d);
            }
            sums[task] = sum;
            norms[task] = norm;
        });
    }

    private float served(int d, State open) {
        float served = 0;
        for (int option = options.start(d), end = options.fallback(d); option < end; option++) {
            if (open.isOpen(options.candidate(option)) && offer[option] > 0) {
                served += load == null ? 1 : (float) load.taken(option);
            }
        }
        return served;
    }

    /** The β of a closed candidate cannot rise, so most stay 0 and are passed over. */
    private double stepWithRule(int d, State open, double size) {
        float norm = 0;
        float served = 0;
        for (int option = options.start(d), end = options.fallback(d); option < end; option++) {
            boolean isOpen = open.isOpen(options.candidate(option));
            if (isOpen || beta[option] > 0) {
                served += isOpen && offer[option] > -(beta[option] * scale[d]) ? 1 : 0;
                float slope = mean(betaSlope[option], isOpen ? served - 1 : served);
                float moved = beta[option] - (float) size * slope;
                betaSlope[option] = slope;
                beta[option] = moved > 0 ? moved : 0;
                norm += moved > 0 ? slope * slope : 0;
            }
        }
        return scale[d] * norm + stepAlpha(d, served, size);
    }

    private double stepAlpha(int d, float served, double size) {
        float slope = mean(alphaSlope[d], 1 - served);
        double moved = alpha[d] - size * slope;
        alphaSlope[d] = slope;
        alpha[d] = Branchless.positivePart(moved);
        return scale[d] * Branchless.isPositive(moved) * slope * slope;
    }

    /** Adding and taking 1 keeps a fading slope from becoming subnormal, where arithmetic is slow. */
    private float mean(float slope, float newest) {
        return (slope + fresh * (newest - slope) + 1) - 1;
    }

    /** Sets each demand's prices, and then its offers. */
    private void update(IntConsumer change) {
        parallel.forEach(sums.length, task -> {
            double sum = 0;
            for (int d = task * DEMANDS_PER_TASK, end = Math.min(scale.length, d + DEMANDS_PER_TASK); d < end; d++) {
                change.accept(d);
                sum += price(d);
                makeOffers(d);
            }
            sums[task] = sum;
        });
    }

    private void makeOffers(int d) {
        double price = price(d);
        for (int option = options.fallback(d) - 1, start = options.start(d); option >= start; option--) {
            double rule = beta.length == 0 ? 0 : beta[option] * scale[d];
            price -= rule;
            double surplus = options.saving(option) - price - (load == null ? 0 : load.charge(option, d));
            offer[option] = Branchless.positivePart(surplus) - rule;
        }
    }

    /** The demand's α. */
    double price(int demand) {
        return alpha[demand] * scale[demand];
    }

    /** The sum of all α. */
    double total() {
        return Arrays.stream(sums).sum();
    }

    /** How fast the bound would fall along the last step, were it smooth. */
    double squaredSlope() {
        return Arrays.stream(norms).sum();
    }

    /** What the option adds to the value of its candidate. */
    double offer(int option) {
        return offer[option];
    }

    /** What all demands together offer the candidate. */
    double offers(int candidate) {
        if (load != null) {
            return load.takeOffers(candidate, offer);
        }
        double sum = 0;
        for (int use = options.firstUse(candidate), end = options.endOfUses(candidate); use < end; use++) {
            sum += offer[options.optionOfUse(use)];
        }
        return sum;
    }
}
