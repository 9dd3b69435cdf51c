package dev.edgecache.cli;

import dev.edgecache.scenario.Fault;
import dev.edgecache.scenario.InvalidRequestException;
import dev.edgecache.scenario.TooLargeException;
import dev.edgecache.service.web.RefusalException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
        name = "java -jar edge-cache-planner.jar",
        versionProvider = Commands.Version.class,
        synopsisSubcommandLabel = "[COMMAND]",
        description = "Decides which services base stations cache. With no command, it starts the service.",
        footer = {
            "%nExamples:",
            "  java -jar edge-cache-planner.jar --server.port=9090",
            "  java -jar edge-cache-planner.jar plan request.json > plan.json",
            "  java -jar edge-cache-planner.jar sweep --help"
        })
public final class Commands {
    static final int FAILED = 1;
    static final int REFUSED = 2;
    static final int INTERRUPTED = 130;

    @SuppressWarnings("UnusedVariable") // picocli reads it.
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @SuppressWarnings("UnusedVariable")
    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    private boolean version;

    private Commands() {}

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "not packaged")
            };
        }
    }

    /** Whether the arguments ask for a command. The service's own are settings, such as {@code --server.port=9090}. */
    public static boolean isAskedFor(String[] args) {
        return (args.length > 0 && args[0].matches("[^-=][^=]*"))
                || Stream.of(args)
                        .anyMatch(word -> word.matches("plan|evaluate|what-if|sweep|export|-h|--help|--version"));
    }

    /** Runs the command on the standard streams, and ends the process with its status. */
    public static void main(String[] args) {
        var warmUp = new Thread(() -> Json.warmUp());
        warmUp.setDaemon(true);
        warmUp.start();
        var interrupt = new Interrupt();
        int status = FAILED;
        try {
            status = run(
                    new Streams(
                            System.in,
                            Streams.standardOutput(),
                            new PrintWriter(System.err, true, Charset.defaultCharset()),
                            Streams.errorIsTerminal()),
                    interrupt,
                    args);
        } finally {
            interrupt.finished(status);
        }
        System.exit(status);
    }

    static int run(Streams streams, Interrupt interrupt, String... args) {
        try {
            return new CommandLine(new Commands())
                    .addSubcommand(new PlanCommand(streams, interrupt))
                    .addSubcommand(new EvaluateCommand(streams))
                    .addSubcommand(new WhatIfCommand(streams, interrupt))
                    .addSubcommand(new SweepCommand(streams, interrupt))
                    .addSubcommand(new ExportCommand(streams))
                    .setExpandAtFiles(false)
                    .setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8))
                    .setErr(streams.err())
                    .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, streams.err()))
                    .execute(args.length > 0 && args[0].equals("help") ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError e) {
            streams.err().println("The network does not fit in the heap. Give Java more, as with java -Xmx8g -jar.");
            return FAILED;
        }
    }

    private static int report(Exception failure, PrintWriter err) throws Exception {
        if (failure instanceof IOException) {
            err.println("The output cannot be written: " + failure.getMessage());
            return FAILED;
        }
        List<Fault> faults;
        if (failure instanceof InvalidRequestException invalid) {
            faults = invalid.faults();
        } else if (failure instanceof RefusalException refusal) {
            faults = refusal.faults();
        } else if (failure instanceof TooLargeException tooLarge) {
            faults = List.of(tooLarge.fault());
        } else {
            throw failure;
        }
        faults.forEach(fault -> err.println(describe(fault)));
        return REFUSED;
    }

    static String describe(Fault fault) {
        return fault.pointer().isEmpty() ? fault.message() : fault.pointer() + ": " + fault.message();
    }

    static InvalidRequestException refusal(String pointer, String message) {
        return new InvalidRequestException(List.of(new Fault(pointer, message)));
    }
}
