package org.relnavbench.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.report.campaign.CampaignPage;
import org.relnavbench.app.report.campaign.RunRecords;
import org.relnavbench.app.report.campaign.StoredCampaign;
import org.relnavbench.app.results.JunitFile;
import org.relnavbench.app.results.TextTable;
import org.relnavbench.app.scoring.Verdict;
import org.relnavbench.app.session.RunFiles;
import picocli.CommandLine;

/** Writes a campaign's report from its stored files, for both {@code campaign} and {@code report}. */
final class CampaignClosing {
    private CampaignClosing() {}

    /** Returns the verdict, which is ERROR if a run's record has been altered since. */
    static Verdict write(CommandLine command, StoredCampaign campaign, Path folder) throws IOException {
        RunRecords records = new RunRecords(campaign);
        if (!records.altered().isEmpty()) {
            RunFiles.setAside(folder);
            List<JunitFile.Case> cases = new ArrayList<>();
            for (String run : records.altered()) {
                command.getErr().println("error: " + campaign.folder().resolve(run) + ": the record has been altered");
                cases.add(new JunitFile.Case(
                        campaign.suite(), run, Verdict.ERROR, List.of("the record has been altered")));
            }
            new JunitFile(campaign.suite(), Map.of("source", campaign.provenance("source")), cases)
                    .write(folder.resolve(JunitFile.NAME));
        }
        CampaignPage.of(campaign, records, folder).write(folder.resolve(RunFiles.REPORT));
        return records.verdict();
    }

    /** For the terminal. The verdict is the last. */
    static String lines(StoredCampaign campaign, Verdict verdict, Path folder) {
        return "Report: " + folder.resolve(RunFiles.REPORT) + "\nVerdict: " + verdict + " ("
                + TextTable.printable(campaign.rig()) + ")\n";
    }

    /** A run's closing files would replace a campaign's. */
    static void refuseAsOut(@Nullable Path out) {
        if (out != null && StoredCampaign.isAt(out)) {
            throw new BadInputException(out.toString(), "holds a campaign; choose another folder with --out");
        }
    }
}
