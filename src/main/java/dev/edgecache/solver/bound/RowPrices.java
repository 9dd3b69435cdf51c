package dev.edgecache.solver.bound;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * The multipliers of some rows "use at most so much". Each moves against the running mean of its row's slack, in steps
 * that suit its own units.
 */
final class RowPrices {
    /** The weight of the newest subgradient in the running mean. */
    static final float FRESH = 0.3f;

    private final double[] limit;
    private final double[] unit;
    private final double[] scale;
    private final double[] price;
    private final double[] slope;

    RowPrices(int rows) {
        limit = new double[rows];
        unit = new double[rows];
        scale = new double[rows];
        price = new double[rows];
        slope = new double[rows];
    }

    /**
     * A row that is never defined keeps the price 0.
     *
     * @param muchSlack a slack that counts as large
     * @param highPrice a price that counts as high
     */
    void define(int row, double most, double muchSlack, double highPrice) {
        limit[row] = most;
        unit[row] = muchSlack;
        scale[row] = muchSlack > 0 ? highPrice : 0;
    }

    int count() {
        return price.length;
    }

    double price(int row) {
        return price[row];
    }

    void set(int row, double value) {
        price[row] = scale[row] > 0 ? value : 0;
    }

    void assign(DoubleSupplier shares) {
        Arrays.setAll(price, row -> scale[row] * shares.getAsDouble());
    }

    /** Says how fast the bound would fall along this step, were it smooth. */
    double step(int row, double used, double size) {
        if (scale[row] == 0) {
            return 0;
        }
        slope[row] += FRESH * ((limit[row] - used) / unit[row] - slope[row]);
        price[row] = Math.max(0, price[row] - size * scale[row] * slope[row]);
        return price[row] > 0 ? scale[row] * unit[row] * slope[row] * slope[row] : 0;
    }

    /** What the row adds to the bound. */
    double worth(int row) {
        return price[row] * limit[row];
    }
}
