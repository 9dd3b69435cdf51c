package dev.edgecache.benchmark.paper;

import static dev.edgecache.benchmark.report.Figures.percent;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.report.Chart;
import dev.edgecache.benchmark.report.Lines;
import dev.edgecache.benchmark.report.Table;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** How fast the plain chains climb, and how high at each temperature. */
record Convergence(Study study) {
    private static final int ROUNDS = 200;
    private static final double LOWEST_PERCENT = 90;
    private static final String SHARE = "Mean share of the cooperative gain (%)";

    Chart rounds() {
        Lines lines = Lines.overCounts("Rounds of updates", SHARE);
        for (int round = 0; round <= ROUNDS; round++) {
            lines.add("CPGS", round, percentAfter(round, s -> s.chromatic(Simulation.PAPER_TEMPERATURE)));
            lines.add("Sequential Gibbs", round, percentAfter(round, Simulation::sequential));
        }
        lines.showFrom(LOWEST_PERCENT);
        return lines.chart("Convergence at temperature 10");
    }

    /** A trace has the state after each sweep, so the rounds in between are interpolated. */
    private double percentAfter(int round, Function<Simulation, Chain> chainOf) {
        return 100
                * study.mean(simulation -> {
                    Chain chain = chainOf.apply(simulation);
                    int sweeps = round / chain.roundsPerSweep();
                    double part = (double) (round % chain.roundsPerSweep()) / chain.roundsPerSweep();
                    return (1 - part) * chain.shareAfter(sweeps) + part * chain.shareAfter(sweeps + 1);
                });
    }

    Table temperatureTable() {
        var table = new Table("τ", "Best state", "Mean state", "Matches `AUTO` on", "Settled stations");
        for (double temperature : Simulation.TEMPERATURES) {
            table.row(
                    whole(temperature),
                    percent(mean(temperature, Chain::bestShare)),
                    percent(mean(temperature, Chain::shareInSecondHalf)),
                    study.count(s -> s.chromatic(temperature).matchesCooperative()),
                    percent(mean(temperature, Chain::settledStations)));
        }
        return table;
    }

    Chart temperatures() {
        Lines lines = Lines.overLogarithm("Temperature (logarithmic)", SHARE);
        for (double temperature : Simulation.TEMPERATURES) {
            lines.add("Best state", temperature, 100 * mean(temperature, Chain::bestShare));
            lines.add("Mean state in the second half", temperature, 100 * mean(temperature, Chain::shareInSecondHalf));
        }
        return lines.chart("CPGS at a fixed temperature, " + Simulation.SWEEPS + " sweeps");
    }

    private double mean(double temperature, ToDoubleFunction<Chain> figure) {
        return study.mean(s -> figure.applyAsDouble(s.chromatic(temperature)));
    }
}
