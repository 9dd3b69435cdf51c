package dev.edgecache.benchmark.peers;

import com.google.ortools.Loader;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import dev.edgecache.benchmark.peers.Highs.Copy;
import dev.edgecache.benchmark.peers.Highs.Solution;
import dev.edgecache.model.Placement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The SCIP inside OR-Tools, on the project's MPS export. Like {@link Highs}, it is called through its own C interface. */
final class Scip implements AutoCloseable {
    private static final int OKAY = 1;

    private final NativeLibrary library;
    private final PointerByReference scip = new PointerByReference();
    private final Map<Pointer, Copy> variables = new HashMap<>();

    /** The best placement that branch and cut has by the limit, if it has any. */
    static Optional<Solution> solve(Path program, Placement start, Allowance allowance) {
        try (var solver = new Scip(program, allowance)) {
            solver.startFrom(start);
            solver.call("solve");
            return solver.solution();
        }
    }

    private Scip(Path program, Allowance allowance) {
        Loader.loadNativeLibraries();
        library = Platform.isMac()
                ? NativeLibrary.getProcess()
                : NativeLibrary.getInstance(Platform.isWindows() ? "libscip" : "libscip.so.10.0");
        library.getFunction("SCIPcreate").invokeInt(new Object[] {scip});
        call("includeDefaultPlugins");
        call("setIntParam", "display/verblevel", 0);
        call("setIntParam", "randomization/randomseedshift", allowance.seed());
        call("setRealParam", "limits/time", (double) allowance.seconds());
        call("readProb", program.toString(), Pointer.NULL);
        for (Pointer variable :
                get(Pointer.class, "getOrigVars").getPointerArray(0, get(Integer.class, "getNOrigVars"))) {
            String name = library.getFunction("SCIPvarGetName").invokeString(new Object[] {variable}, false);
            Copy.named(name).ifPresent(copy -> variables.put(variable, copy));
        }
    }

    /** SCIP completes the routing itself. By default it would ignore a start that leaves so much open. */
    private void startFrom(Placement start) {
        call("setRealParam", "heuristics/completesol/maxunknownrate", 1.0);
        var partial = new PointerByReference();
        call("createPartialSol", partial, Pointer.NULL);
        variables.forEach(
                (variable, copy) -> call("setSolVal", partial.getValue(), variable, copy.isIn(start) ? 1.0 : 0.0));
        call("addSolFree", partial, new IntByReference());
    }

    private Optional<Solution> solution() {
        if (get(Integer.class, "getNSols") == 0) {
            return Optional.empty();
        }
        Pointer best = get(Pointer.class, "getBestSol");
        List<Copy> copies = new ArrayList<>();
        variables.forEach((variable, copy) -> copies.add(copy.times(get(Double.class, "getSolVal", best, variable))));
        return Optional.of(
                new Solution(get(Double.class, "getPrimalbound"), get(Double.class, "getDualbound"), copies));
    }

    private void call(String function, Object... arguments) {
        if (get(Integer.class, function, arguments) != OKAY) {
            throw new IllegalStateException("SCIP fails in " + function);
        }
    }

    private <T> T get(Class<T> type, String function, Object... arguments) {
        Object[] all =
                Stream.concat(Stream.of(scip.getValue()), Stream.of(arguments)).toArray();
        return type.cast(library.getFunction("SCIP" + function).invoke(type, all));
    }

    @Override
    public void close() {
        library.getFunction("SCIPfree").invokeInt(new Object[] {scip});
    }
}
