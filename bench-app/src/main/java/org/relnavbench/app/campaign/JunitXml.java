package org.relnavbench.app.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.relnavbench.app.results.JunitFile;
import org.relnavbench.app.scoring.Verdict;

/** A campaign as CI servers read it: a test case for each cell. */
final class JunitXml {
    private static final int PROBLEMS_SHOWN = 20;

    private JunitXml() {}

    static void write(Path file, CampaignResult result) throws IOException {
        String suite = result.header.suite();
        List<JunitFile.Case> cases = new ArrayList<>();
        for (CellResult cell : result.cells) {
            List<String> lines = new ArrayList<>(cell.explanation(PROBLEMS_SHOWN));
            Optional.ofNullable(cell.command()).ifPresent(lines::add);
            cases.add(new JunitFile.Case(
                    suite + "." + cell.cell().setup().scenario(), cell.cell().id(), cell.verdict(), lines));
        }
        result.dropped.forEach(name -> cases.add(new JunitFile.Case(
                suite + ".baseline", name, Verdict.FAIL, List.of("in the baseline, but no longer run"))));
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("source", result.source());
        properties.put("shard", result.shard.toString());
        new JunitFile(suite, properties, cases).write(file);
    }
}
