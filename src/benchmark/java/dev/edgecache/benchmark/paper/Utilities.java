package dev.edgecache.benchmark.paper;

import static dev.edgecache.benchmark.report.Figures.finePercent;
import static dev.edgecache.benchmark.report.Figures.percent;
import static dev.edgecache.benchmark.report.Figures.whole;

import dev.edgecache.benchmark.report.Bars;
import dev.edgecache.benchmark.report.Boxes;
import dev.edgecache.benchmark.report.Chart;
import dev.edgecache.benchmark.report.Table;
import dev.edgecache.benchmark.trial.Spread;
import dev.edgecache.scenario.Strategy;

/** What each strategy earns, and where the work runs. */
record Utilities(Study study) {
    Table table() {
        var table = new Table(
                "Strategy", "Utility", "Above alone", "Least", "Most", "Of the cooperative gain", "Work at the edge");
        for (Strategy strategy : Study.STRATEGIES) {
            Spread utility = study.spread(s -> s.utility(strategy));
            Spread improvement = study.spread(s -> s.improvement(strategy));
            table.row(
                    Study.label(strategy),
                    whole(utility.mean()) + " ± " + whole(utility.deviation()),
                    percent(improvement.mean()),
                    percent(improvement.min()),
                    percent(improvement.max()),
                    percent(study.mean(s -> s.shareOfGain(strategy))),
                    percent(study.mean(s -> s.edgeShare(strategy))));
        }
        return table;
    }

    String proofs() {
        return "The cooperative plan is proven optimal on "
                + study.count(s -> s.plan(Strategy.COOPERATIVE).quality().optimal())
                + " networks, and its largest proven gap is "
                + finePercent(
                        study.spread(s -> s.plan(Strategy.COOPERATIVE).quality().gap())
                                .max()) + ".";
    }

    String sensitivity() {
        return "Were a task worth 1 more, the cooperative plans would stay the same, and their "
                + percent(study.mean(s -> s.improvement(Strategy.COOPERATIVE))) + " would read "
                + percent(study.mean(s -> s.improvementWithBenefit(1))) + ".";
    }

    Chart utility() {
        var boxes = new Boxes();
        Study.STRATEGIES.forEach(strategy -> boxes.add(Study.label(strategy), study.spread(s -> s.utility(strategy))));
        return boxes.chart("Utility by strategy: median, quartiles and extremes", "Utility of the network");
    }

    Chart workload() {
        var bars = new Bars();
        for (Strategy strategy : Study.STRATEGIES) {
            double edge = 100 * study.mean(s -> s.edgeShare(strategy));
            bars.add("At the edge", Study.label(strategy), edge);
            bars.add("In the cloud", Study.label(strategy), 100 - edge);
        }
        return bars.stacked("Where the work runs", "Mean share of the workload (%)");
    }
}
