package dev.edgecache.benchmark.peers;

import com.google.ortools.Loader;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import dev.edgecache.model.Placement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The HiGHS inside OR-Tools, on the project's MPS export. It is called through its own C interface, because OR-Tools'
 * wrapper gives no solution once the time limit has stopped a run.
 */
final class Highs implements AutoCloseable {
    private static final int ERROR = -1;
    private static final int NO_SOLUTION = 0;
    private static final int FEASIBLE = 2;
    private static final int LONGEST_NAME = 512;
    private static final Pattern COPY = Pattern.compile("x_(\\d+)_(\\d+)");

    /** @param share how much of the service the station caches, from 0 to 1 */
    record Copy(int station, int service, double share) {
        /** The whole copy that a column of the program stands for, if it stands for one. */
        static Optional<Copy> named(String column) {
            Matcher copy = COPY.matcher(column);
            return copy.matches()
                    ? Optional.of(new Copy(Integer.parseInt(copy.group(1)), Integer.parseInt(copy.group(2)), 1))
                    : Optional.empty();
        }

        Copy times(double part) {
            return new Copy(station, service, share * part);
        }

        boolean isIn(Placement placement) {
            return placement.has(station, service);
        }
    }

    /** @param leastCost the solver's own bound */
    record Solution(double cost, double leastCost, List<Copy> copies) {}

    private final NativeLibrary library;
    private final Pointer solver;
    private final Map<Integer, Copy> columns = new TreeMap<>();

    /** The best placement that branch and cut has by the limit, if it has any. */
    static Optional<Solution> solve(Path program, Placement start, Allowance allowance) {
        try (var highs = new Highs(program, allowance)) {
            highs.startFrom(start);
            highs.set("mip_rel_gap", 0);
            return highs.run() == FEASIBLE ? Optional.of(highs.solution()) : Optional.empty();
        }
    }

    /** The optimum of the linear relaxation, or the point at which the limit stopped the interior-point method. */
    static Optional<Solution> relax(Path program, Allowance allowance) {
        try (var highs = new Highs(program, allowance)) {
            highs.set("solve_relaxation", true);
            highs.set("solver", "ipm");
            // Rounding needs no vertex. After presolve, a run that the limit stops would give no point at all.
            highs.set("run_crossover", "off");
            highs.set("presolve", "off");
            return highs.run() != NO_SOLUTION ? Optional.of(highs.solution()) : Optional.empty();
        }
    }

    private Highs(Path program, Allowance allowance) {
        Loader.loadNativeLibraries();
        library = Platform.isMac()
                ? NativeLibrary.getProcess()
                : NativeLibrary.getInstance(Platform.isWindows() ? "highs" : "libhighs.so.1");
        solver = library.getFunction("Highs_create").invokePointer(new Object[0]);
        set("output_flag", false);
        set("time_limit", allowance.seconds());
        set("threads", allowance.threads());
        set("random_seed", allowance.seed());
        call("readModel", program.toString());
        byte[] name = new byte[LONGEST_NAME];
        for (int column = 0; column < call("getNumCol"); column++) {
            call("getColName", column, name);
            int index = column;
            Copy.named(Native.toString(name)).ifPresent(copy -> columns.put(index, copy));
        }
    }

    /** HiGHS completes the routing itself. */
    private void startFrom(Placement start) {
        int[] indices = columns.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] values = columns.values().stream()
                .mapToDouble(copy -> copy.isIn(start) ? 1 : 0)
                .toArray();
        call("setSparseSolution", indices.length, indices, values);
    }

    private void set(String option, Object value) {
        call("setStringOptionValue", option, value.toString());
    }

    /** Gives the status of the solution. */
    private int run() {
        call("run");
        var status = new IntByReference();
        call("getIntInfoValue", "primal_solution_status", status);
        return status.getValue();
    }

    private Solution solution() {
        double[] values = new double[call("getNumCol")];
        call("getSolution", values, Pointer.NULL, Pointer.NULL, Pointer.NULL);
        List<Copy> copies = new ArrayList<>();
        columns.forEach((column, copy) -> copies.add(copy.times(values[column])));
        copies.removeIf(copy -> copy.share() <= 0);
        double[] bound = {0};
        call("getDoubleInfoValue", "mip_dual_bound", bound);
        return new Solution(
                library.getFunction("Highs_getObjectiveValue").invokeDouble(new Object[] {solver}), bound[0], copies);
    }

    private int call(String function, Object... arguments) {
        int answer = library.getFunction("Highs_" + function)
                .invokeInt(
                        Stream.concat(Stream.of(solver), Stream.of(arguments)).toArray());
        if (answer == ERROR) {
            throw new IllegalStateException("HiGHS fails in " + function);
        }
        return answer;
    }

    @Override
    public void close() {
        library.getFunction("Highs_destroy").invokeVoid(new Object[] {solver});
    }
}
