package dev.edgecache.solver.mps;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** A program that minimises over variables from 0 to 1, written in free MPS format. Names must have no spaces. */
final class Program {
    /** MPS lists the matrix by column, so a variable keeps its own entries, already as text. */
    static final class Variable {
        private final String name;
        private final StringBuilder entries = new StringBuilder();
        private boolean fixedAtOne;

        private Variable(String name, double cost) {
            this.name = name;
            enter("cost", cost);
        }

        String name() {
            return name;
        }

        void fixAtOne() {
            fixedAtOne = true;
        }

        private void enter(String row, double coefficient) {
            entries.append(' ')
                    .append(name)
                    .append(' ')
                    .append(row)
                    .append(' ')
                    .append(coefficient + 0.0)
                    .append('\n');
        }
    }

    record Row(char sense, String name, double limit) {
        /** At most once for a variable. */
        Row plus(double coefficient, Variable variable) {
            if (coefficient != 0) {
                variable.enter(name, coefficient);
            }
            return this;
        }
    }

    private final List<Variable> binaries = new ArrayList<>();
    private final List<Variable> shares = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    private double costSpan;

    /** No two solutions differ by more. */
    double costSpan() {
        return costSpan;
    }

    Variable binary(String name, double cost) {
        costSpan += Math.abs(cost);
        return added(binaries, new Variable(name, cost));
    }

    Variable share(String name, double cost) {
        costSpan += Math.abs(cost);
        return added(shares, new Variable(name, cost));
    }

    Row atMost(String name, double limit) {
        return added(rows, new Row('L', name, limit));
    }

    Row atLeast(String name, double limit) {
        return added(rows, new Row('G', name, limit));
    }

    Row exactly(String name, double limit) {
        return added(rows, new Row('E', name, limit));
    }

    void write(Writer out) throws IOException {
        out.write("NAME edge-cache-planner FREE\nROWS\n N cost\n");
        for (Row row : rows) {
            out.write(" " + row.sense + " " + row.name + "\n");
        }
        out.write("COLUMNS\n MARKER 'MARKER' 'INTORG'\n");
        for (Variable variable : binaries) {
            out.append(variable.entries);
        }
        out.write(" MARKER 'MARKER' 'INTEND'\n");
        for (Variable variable : shares) {
            out.append(variable.entries);
        }
        out.write("RHS\n");
        for (Row row : rows) {
            if (row.limit != 0) {
                out.write(" RHS " + row.name + " " + row.limit + "\n");
            }
        }
        out.write("BOUNDS\n");
        for (List<Variable> variables : List.of(binaries, shares)) {
            for (Variable variable : variables) {
                out.write((variable.fixedAtOne ? " FX" : " UP") + " BOUND " + variable.name + " 1\n");
            }
        }
        out.write("ENDATA\n");
    }

    private static <T> T added(List<T> list, T item) {
        list.add(item);
        return item;
    }
}
