package org.relnavbench.app.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.relnavbench.app.report.RunJunit;
import org.relnavbench.app.report.RunReport;
import org.relnavbench.app.report.page.Page;
import org.relnavbench.app.results.JunitFile;
import org.relnavbench.app.results.SummaryJson;
import org.relnavbench.app.run.RunAccount;

/** Writes the files that close a run's folder. */
public final class RunFiles {
    public static final String REPORT = Page.FILE;

    private RunFiles() {}

    public static void write(Path folder, RunAccount account) throws IOException {
        SummaryJson.write(folder, account);
        RunJunit.of(account).write(folder.resolve(JunitFile.NAME));
        RunReport.of(account).write(folder.resolve(REPORT));
    }

    /** Keeps the closing files under other names, once: they show what a record said before it was called in doubt. */
    public static void setAside(Path folder) throws IOException {
        for (String name : List.of("summary.json", REPORT, JunitFile.NAME)) {
            Path aside = folder.resolve(name + ".earlier");
            if (Files.exists(folder.resolve(name)) && !Files.exists(aside)) {
                Files.move(folder.resolve(name), aside);
            }
        }
    }
}
