package dev.edgecache.service.samples;

import dev.edgecache.scenario.Position;
import java.util.Random;
import java.util.SplittableRandom;

/** The draws that samples need. {@link Random} and {@link StrictMath} are specified, so all JVMs draw the same. */
final class Draws {
    private static final double LARGEST_MEAN = 500;

    private final Random random;

    Draws(long seed) {
        // Neighbouring seeds would start Random on nearly the same number.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    int wholeBetween(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    double logNormal(double mean, double deviation) {
        return StrictMath.exp(mean + deviation * random.nextGaussian());
    }

    /** Knuth's method. A large mean is taken in parts, since its floor would underflow. */
    int poisson(double mean) {
        int count = 0;
        for (; mean > LARGEST_MEAN; mean -= LARGEST_MEAN) {
            count += poisson(LARGEST_MEAN);
        }
        double floor = StrictMath.exp(-mean);
        for (double product = random.nextDouble(); product > floor; product *= random.nextDouble()) {
            count++;
        }
        return count;
    }

    Position inSquare(double sideM) {
        return Position.metres(Math.round(between(0, sideM) * 10) / 10.0, Math.round(between(0, sideM) * 10) / 10.0);
    }

    static double toHundredths(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
