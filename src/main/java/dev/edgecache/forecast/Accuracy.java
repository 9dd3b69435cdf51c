package dev.edgecache.forecast;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** How far off the forecasts of the next period have lately been. Each was made before its period was seen. */
final class Accuracy {
    private static final int PERIODS = 24;

    /** What a squared error still counts one period later. */
    private static final double MEMORY = 0.97;

    /** Busy periods have larger errors. As for counts, the variance is taken to grow in step with the forecast. */
    private static final class Spread {
        final double[] squaredErrors;
        final double[] tasks;

        Spread(int size) {
            squaredErrors = new double[size];
            tasks = new double[size];
        }

        void learn(double[] said, double[] came) {
            for (int i = 0; i < said.length; i++) {
                squaredErrors[i] = MEMORY * squaredErrors[i] + (said[i] - came[i]) * (said[i] - came[i]);
                tasks[i] = MEMORY * tasks[i] + (said[i] + came[i]) / 2;
            }
        }

        double[] deviations(double[] forecast) {
            double[] deviations = new double[forecast.length];
            for (int i = 0; i < forecast.length; i++) {
                deviations[i] = tasks[i] > 0 ? Math.sqrt(squaredErrors[i] / tasks[i] * forecast[i]) : 0;
            }
            return deviations;
        }
    }

    private record Miss(double error, double tasks) {}

    private final Participants users;
    private final Spread ofSeries;
    private final Spread ofUsers;
    private final Deque<Miss> misses = new ArrayDeque<>();

    Accuracy(int series, Participants users) {
        this.users = users;
        ofSeries = new Spread(series);
        ofUsers = new Spread(users.count());
    }

    /** NaN in {@code came} teaches nothing. */
    void learn(double[] forecast, double[] came) {
        double[] said = new double[came.length];
        double[] known = new double[came.length];
        double error = 0;
        double tasks = 0;
        for (int s = 0; s < came.length; s++) {
            if (came[s] >= 0) {
                said[s] = forecast[s];
                known[s] = came[s];
                error += Math.abs(said[s] - came[s]);
                tasks += came[s];
            }
        }
        ofSeries.learn(said, known);
        ofUsers.learn(users.totals(said), users.totals(known));
        misses.add(new Miss(error, tasks));
        if (misses.size() > PERIODS) {
            misses.removeFirst();
        }
    }

    /** Σ |error| / Σ demand, or null without demand. */
    @Nullable
    Double relativeError() {
        double tasks = misses.stream().mapToDouble(Miss::tasks).sum();
        return tasks > 0 ? misses.stream().mapToDouble(Miss::error).sum() / tasks : null;
    }

    double[] deviations(double[] forecast) {
        return ofSeries.deviations(forecast);
    }

    double[] deviationsOfUsers(double[] forecast) {
        return ofUsers.deviations(users.totals(forecast));
    }
}
