package org.relnavbench.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Locale;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.run.Provenance;
import org.relnavbench.app.run.Run;
import org.relnavbench.app.scoring.Verdict;
import org.relnavbench.receiver.RecordingException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code bench} command. */
@Command(
        name = "bench",
        description = "A test bench for GPS relative navigation of small satellites.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Bench.Version.class,
        usageHelpAutoWidth = true,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:PASS, or done with nothing to judge", "1:FAIL", "2:bad usage or input", "3:ERROR or ABORTED"
        },
        subcommands = {
            RunCommand.class,
            SolveCommand.class,
            CampaignCommand.class,
            ReplayCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            LinkCommand.class,
            ConvertCommand.class,
            TrajectoriesCommand.class,
            ScenariosCommand.class,
            RigsCommand.class,
            DoctorCommand.class
        })
public final class Bench {
    static final int BAD_INPUT = 2;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"relnav-bench " + Provenance.benchVersion()};
        }
    }

    private Bench() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
        PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
        // The JVM's own status for an uncaught error is 1, which would read as FAIL.
        Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> {
            err.println("error: " + Run.internalError(fault));
            Interruption.exit(Verdict.ERROR.exitStatus());
        });
        Interruption.install();
        Interruption.exit(execute(out, err, arguments));
    }

    /** Runs one command, and returns its exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        int status = new CommandLine(new Bench())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, ignored) -> usageError(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> failure(fault, err))
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    private static int usageError(CommandLine.ParameterException fault, PrintWriter err) {
        err.println("error: " + fault.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, err);
        CommandLine command = fault.getCommandLine();
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private static int failure(Exception fault, PrintWriter err) {
        boolean badInput = fault instanceof BadInputException || fault instanceof RecordingException;
        boolean explained = badInput || fault instanceof IOException || fault instanceof UncheckedIOException;
        err.println("error: " + (explained ? fault.getMessage() : Run.internalError(fault)));
        return badInput ? BAD_INPUT : Verdict.ERROR.exitStatus();
    }
}
