package dev.edgecache.benchmark.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The exact formulation in OR-Tools CP-SAT, with the start plan as a complete hint. */
final class CpSat {
    private final Model model;
    private final Plan start;
    private final CpModel program = new CpModel();
    private final LinearExprBuilder saving = LinearExpr.newBuilder();
    private final BoolVar[][] cached;

    static Plan solve(Model model, Plan start, Allowance allowance) {
        Loader.loadNativeLibraries();
        return new CpSat(model, start).solve(allowance);
    }

    private CpSat(Model model, Plan start) {
        this.model = model;
        this.start = start;
        cached = new BoolVar[model.stations()][model.services()];
        IntStream.range(0, model.stations()).forEach(this::addStation);
        IntStream.range(0, model.demandCount()).forEach(this::addDemand);
        program.maximize(saving);
    }

    private BoolVar variable(long gain, boolean hint) {
        BoolVar variable = program.newBoolVar("");
        saving.addTerm(variable, gain);
        program.addHint(variable, hint ? 1 : 0);
        return variable;
    }

    private void addStation(int n) {
        for (int k : model.candidates(n)) {
            cached[n][k] = variable(-model.fetchCost(n, k), start.has(n, k));
        }
        Capacities capacities = model.capacities();
        for (int r = 0; r < capacities.resources(); r++) {
            LinearExprBuilder used = LinearExpr.newBuilder();
            for (int k : model.candidates(n)) {
                used.addTerm(cached[n][k], capacities.size(n, k, r));
            }
            program.addLessOrEqual(used, capacities.limit(n, r));
        }
    }

    private void addDemand(int d) {
        Demand demand = model.demand(d);
        long[] savings = demand.savings();
        List<Literal> routed = new ArrayList<>();
        for (int rank = 0; rank < savings.length; rank++) {
            long here = savings[rank];
            BoolVar open = cached[demand.stations()[rank]][demand.service()];
            BoolVar runs = variable(here, start.rank(d) == rank);
            routed.add(runs);
            program.addImplication(runs, open);
            // The preference rule needs stating only where the objective would break it.
            if (here < 0 || Arrays.stream(savings, rank + 1, savings.length).anyMatch(later -> later > here)) {
                List<Literal> clause = new ArrayList<>(routed);
                clause.add(open.not());
                program.addBoolOr(clause);
            }
        }
        if (routed.size() > 1) {
            program.addAtMostOne(routed);
        }
    }

    private Plan solve(Allowance allowance) {
        var solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(allowance.seconds())
                .setNumWorkers(allowance.threads())
                .setRandomSeed(allowance.seed());
        CpSolverStatus status = solver.solve(program);
        if (status == CpSolverStatus.UNKNOWN) {
            return start;
        } else if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            throw new IllegalStateException("CP-SAT answers " + status + ": " + solver.getSolutionInfo());
        }
        var plan = new Plan(model);
        for (int n = 0; n < model.stations(); n++) {
            for (int k : model.candidates(n)) {
                if (solver.booleanValue(cached[n][k])) {
                    plan.flip(n, k);
                }
            }
        }
        return plan.saving() > start.saving() ? plan : start;
    }
}
