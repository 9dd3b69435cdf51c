package dev.edgecache.benchmark.paper;

import static dev.edgecache.benchmark.report.Figures.tenths;

import dev.edgecache.benchmark.report.Bars;
import dev.edgecache.benchmark.report.Chart;
import dev.edgecache.benchmark.report.Lines;
import dev.edgecache.benchmark.report.Table;
import dev.edgecache.scenario.Strategy;
import java.util.List;

/** How coalitions form, and who pays whom. */
record Formation(Study study) {
    Table table() {
        var table =
                new Table("Strategy", "Merges", "Splits", "Coalitions", "Stations in the largest", "Stations alone");
        for (Strategy strategy : Study.MERGING) {
            table.row(
                    Study.label(strategy),
                    tenths(study.mean(s -> s.stability(strategy).merges())),
                    tenths(study.mean(s -> s.stability(strategy).splits())),
                    tenths(study.mean(s -> s.coalitions(strategy).size())),
                    tenths(study.mean(s -> s.largestCoalition(strategy))),
                    tenths(study.mean(s -> s.coalitions(strategy).stream()
                            .filter(coalition -> coalition.members().size() == 1)
                            .count())));
        }
        return table;
    }

    /** A network that has converged keeps its last utility. */
    Chart moves() {
        Lines lines = Lines.overCounts("Merges and splits", "Mean utility of the network");
        int longest = (int) Study.MERGING.stream()
                .mapToDouble(
                        strategy -> study.spread(s -> s.course(strategy).size()).max())
                .max()
                .orElseThrow();
        for (int move = 0; move < longest; move++) {
            int made = move;
            for (Strategy strategy : Study.MERGING) {
                lines.add(
                        Study.label(strategy),
                        move,
                        study.mean(s -> s.course(strategy)
                                .get(Math.min(made, s.course(strategy).size() - 1))));
            }
        }
        lines.level("cooperative", study.mean(s -> s.utility(Strategy.COOPERATIVE)));
        return lines.chart("Utility over merges and splits");
    }

    Chart payments() {
        var bars = new Bars();
        for (Strategy strategy : List.of(Strategy.COALITION_INCENTIVIZED, Strategy.COALITION_CORE)) {
            study.simulations()
                    .get(0)
                    .plan(strategy)
                    .payments()
                    .forEach(payment -> bars.add(Study.label(strategy), payment.owner(), payment.receives()));
        }
        return bars.sideBySide("Side payments on the network of seed 1", "Received (negative: paid)");
    }
}
