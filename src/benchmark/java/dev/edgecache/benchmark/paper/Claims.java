package dev.edgecache.benchmark.paper;

import static dev.edgecache.benchmark.report.Figures.NONE;
import static dev.edgecache.benchmark.report.Figures.percent;
import static dev.edgecache.benchmark.report.Figures.tenths;
import static dev.edgecache.benchmark.report.Figures.whole;
import static dev.edgecache.scenario.Strategy.COALITION_INCENTIVIZED;
import static dev.edgecache.scenario.Strategy.COALITION_PLAIN;
import static dev.edgecache.scenario.Strategy.COOPERATIVE;
import static dev.edgecache.scenario.Strategy.NON_COLLABORATIVE;

import dev.edgecache.benchmark.report.Table;
import dev.edgecache.scenario.Strategy;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the paper reports beside what we measure. A verdict follows from the number of networks on which the claim holds. */
final class Claims {
    private static final List<Strategy> COLLABORATIVE = List.of(COALITION_PLAIN, COALITION_INCENTIVIZED, COOPERATIVE);
    /** The paper's lowest and highest improvement: its selfish strategies keep at least this share of the gain. */
    private static final double COMPARABLE = 42.8 / 57.1;

    private final Study study;
    private final Table table = new Table("The paper", "Here, as means", "Holds on", "Verdict");

    private Claims(Study study) {
        this.study = study;
    }

    static Table of(Study study) {
        var claims = new Claims(study);
        claims.utility();
        claims.sampling();
        claims.coalitions();
        return claims.table;
    }

    private void utility() {
        claim(
                "Collaboration raises the utility",
                "by " + byStrategy(COLLABORATIVE, strategy -> whole(study.mean(s -> s.gain(strategy)))),
                s -> COLLABORATIVE.stream().allMatch(strategy -> s.gain(strategy) > s.epsilon()));
        table.row(
                "It does so by 42.8% to 57.1%",
                byStrategy(COLLABORATIVE, strategy -> percent(study.mean(s -> s.improvement(strategy)))),
                NONE,
                "Cannot be confirmed");
        claim(
                "Cooperative has the highest utility",
                whole(study.mean(s -> s.utility(COOPERATIVE))),
                s -> Study.MERGING.stream()
                        .allMatch(strategy -> s.utility(strategy) <= s.utility(COOPERATIVE) + s.epsilon()));
        for (Strategy strategy : Study.MERGING) {
            claim(
                    Study.label(strategy) + " comes close: at least 75% of that gain (42.8 of 57.1)",
                    percent(study.mean(s -> s.shareOfGain(strategy))),
                    s -> s.shareOfGain(strategy) >= COMPARABLE);
        }
        claim(
                "Cooperative leaves some stations worse off: 2 of 13",
                tenths(study.mean(s -> s.losers(COOPERATIVE))) + " stations",
                s -> s.losers(COOPERATIVE) > 0);
        claim(
                "Coalitions leave none worse off",
                byStrategy(Study.MERGING, strategy -> tenths(study.mean(s -> s.losers(strategy)))),
                s -> Study.MERGING.stream().allMatch(strategy -> s.losers(strategy) == 0));
        claim(
                "Collaboration keeps more work at the edge",
                byStrategy(
                        List.of(NON_COLLABORATIVE, COOPERATIVE),
                        strategy -> percent(study.mean(s -> s.edgeShare(strategy)))),
                s -> COLLABORATIVE.stream()
                        .allMatch(strategy -> s.edgeShare(strategy) > s.edgeShare(NON_COLLABORATIVE)));
    }

    private void sampling() {
        Function<Simulation, Chain> cpgs = s -> s.chromatic(Simulation.PAPER_TEMPERATURE);
        claim(
                "CPGS needs fewer rounds than sequential Gibbs",
                tenths(study.mean(s -> cpgs.apply(s).roundsPerSweep())) + " rounds a sweep against "
                        + whole(study.mean(s -> s.sequential().roundsPerSweep())),
                s -> cpgs.apply(s).roundsPerSweep() < s.sequential().roundsPerSweep());
        claim(
                "At τ = 10 both reach the same optimal utility",
                percent(study.mean(s -> cpgs.apply(s).bestShare())) + " and "
                        + percent(study.mean(s -> s.sequential().bestShare())) + " of the gain",
                s -> cpgs.apply(s).matchesCooperative() && s.sequential().matchesCooperative());
        claim(
                "Most stations settle on one service",
                percent(study.mean(s -> cpgs.apply(s).settledStations())) + " of them",
                s -> cpgs.apply(s).settledStations() > 0.5);
    }

    private void coalitions() {
        claim(
                "Incentives make larger coalitions: 7 or 8 stations",
                "the largest has "
                        + byStrategy(Study.MERGING, strategy -> tenths(study.mean(s -> s.largestCoalition(strategy)))),
                s -> s.largestCoalition(COALITION_INCENTIVIZED) > s.largestCoalition(COALITION_PLAIN));
        claim(
                "Every move raises the utility, until the partition is stable",
                "moves: "
                        + byStrategy(
                                Study.MERGING,
                                strategy -> tenths(
                                        study.mean(s -> s.course(strategy).size() - 1))),
                s -> Study.MERGING.stream()
                        .allMatch(strategy -> s.stability(strategy).converged() && rises(s.course(strategy))));
        claim(
                "Payments clear in each coalition: 307.3 changes hands in one",
                whole(study.mean(s -> s.plan(COALITION_INCENTIVIZED).payments().stream()
                                .mapToDouble(payment -> Math.max(0, payment.receives()))
                                .sum()))
                        + " changes hands in all",
                s -> s.paymentsClear(COALITION_INCENTIVIZED));
    }

    private static boolean rises(List<Double> course) {
        return IntStream.range(1, course.size()).allMatch(i -> course.get(i) > course.get(i - 1));
    }

    private static String byStrategy(List<Strategy> strategies, Function<Strategy, String> figure) {
        return strategies.stream()
                .map(strategy ->
                        figure.apply(strategy) + " " + Study.label(strategy).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }

    private void claim(String paper, String here, Predicate<Simulation> holds) {
        double share = study.share(holds);
        table.row(
                paper,
                here,
                study.count(holds),
                share == 1 ? "Confirmed" : share > 0.5 ? "On most networks" : "Not confirmed");
    }
}
