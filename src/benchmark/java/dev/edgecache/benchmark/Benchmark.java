package dev.edgecache.benchmark;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import dev.edgecache.benchmark.paper.ReproduceCommand;
import java.util.Locale;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

@Command(
        name = "benchmark",
        description = "Run one as: mvn -q -Pbenchmark -Dbenchmark='COMMAND [OPTIONS]'",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        subcommands = {
            PeersCommand.class,
            ServedCommand.class,
            CoalitionsCommand.class,
            ThreadsCommand.class,
            GrowthCommand.class,
            KernelCommand.class,
            ReplayCommand.class,
            ReproduceCommand.class
        })
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.WARN);
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof IllegalArgumentException)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(args));
    }
}
