package org.relnavbench.app.session;

import java.io.IOException;
import java.nio.file.Path;
import org.relnavbench.app.results.SummaryJson;
import org.relnavbench.app.run.RunAccount;

/** Writes the files that close a run's folder. */
public final class RunFiles {
    private RunFiles() {}

    public static void write(Path folder, RunAccount account) throws IOException {
        SummaryJson.write(folder, account.result(), account.provenance());
    }
}
