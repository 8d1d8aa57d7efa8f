package org.relnavbench.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.loop.LoopListener;
import org.relnavbench.app.results.ClosingReport;
import org.relnavbench.app.results.RunFolder;
import org.relnavbench.app.results.RunTables;
import org.relnavbench.app.run.Provenance;
import org.relnavbench.app.run.RecordSeal;
import org.relnavbench.app.run.Run;
import org.relnavbench.app.run.RunAccount;
import org.relnavbench.app.run.RunResult;
import org.relnavbench.app.session.RunFiles;
import org.relnavbench.app.trace.RunTrace;
import picocli.CommandLine;

/** A run as the command line shows it: a folder of results, progress, and the closing report. */
final class RunSession {
    private final CommandLine command;
    private final StatusLine status;
    private final Run run;
    private final Path folder;
    private final RunTrace trace;

    RunSession(CommandLine command, StatusLine status, Run run, @Nullable Path out) {
        this.command = command;
        this.status = status;
        this.run = run;
        trace = new RunTrace(run.start(), run.navigators().keySet());
        folder = RunFolder.create(out, run.plan().name());
    }

    RunResult execute(boolean withTruth, @Nullable Duration duration) {
        RunTables tables;
        try {
            tables = new RunTables(folder, run.start(), withTruth);
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
        RunResult result = run.execute(
                LoopListener.all(List.of(tables, trace, new RunProgress(status, run.start(), duration))),
                Interruption::isRequested);
        status.clear();
        try {
            tables.close();
            return result;
        } catch (IOException | UncheckedIOException e) {
            return result.failed(new RunResult.Failure(String.valueOf(e.getMessage()), false));
        }
    }

    /** Writes and prints the result, and returns the exit status. */
    int report(RunResult result, Provenance provenance) throws IOException {
        RunResult.Failure failure = result.failure();
        if (failure != null) {
            command.getErr().println("error: " + failure.message());
        }
        RunFiles.write(
                folder, new RunAccount(result, provenance, trace, new RecordSeal(RecordSeal.State.INTACT, null, null)));
        command.getOut().print(ClosingReport.of(result, provenance, folder));
        return failure != null && failure.badInput()
                ? Bench.BAD_INPUT
                : result.verdict().exitStatus();
    }
}
