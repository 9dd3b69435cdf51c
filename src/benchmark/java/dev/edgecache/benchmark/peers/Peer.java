package dev.edgecache.benchmark.peers;

import dev.edgecache.benchmark.trial.Trial;
import dev.edgecache.network.Totals;

/** The alternatives to the planner. Both solvers start from the greedy plan. */
public enum Peer {
    GREEDY("Lazy greedy"),
    CPSAT("CP-SAT"),
    TIMEFOLD("Timefold");

    /** A checked plan, and how long the peer took from the compiled model. */
    public record Run(Totals totals, double millis) {}

    private final String label;

    Peer(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Run run(Model model, Allowance allowance) {
        long started = System.nanoTime();
        Plan greedy = Greedy.solve(model);
        Plan plan = switch (this) {
            case GREEDY -> greedy;
            case CPSAT -> CpSat.solve(model, greedy, allowance);
            case TIMEFOLD -> Timefold.solve(model, greedy, allowance);
        };
        double millis = Trial.millisSince(started);
        return new Run(model.price(label, plan), millis);
    }
}
