package org.relnavbench.app.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.scoring.Verdict;

/** All that a campaign found. Every report is made from this. */
public final class CampaignResult {
    final Journal.Header header;
    final Shard shard;
    final List<CellResult> cells;
    final @Nullable Baseline baseline;
    final Path folder;

    /** Cells and seeds of the baseline that the suite no longer has. */
    final List<String> dropped;

    CampaignResult(
            Journal.Header header, Shard shard, List<CellResult> cells, @Nullable Baseline baseline, Path folder) {
        this.header = header;
        this.shard = shard;
        this.cells = cells;
        this.baseline = baseline;
        this.folder = folder;
        dropped = baseline == null ? List.of() : baseline.dropped();
    }

    /** Every kind of rig that a run was made on. */
    String source() {
        String sources = cells.stream()
                .flatMap(cell -> cell.runs().stream())
                .map(RunRecord::source)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        return sources.isEmpty() ? "no-results" : sources;
    }

    public Verdict verdict() {
        List<Verdict> verdicts =
                new ArrayList<>(cells.stream().map(CellResult::verdict).toList());
        if (!dropped.isEmpty()) {
            verdicts.add(Verdict.FAIL);
        }
        return Stream.of(Verdict.ERROR, Verdict.ABORTED, Verdict.FAIL, Verdict.PASS)
                .filter(verdicts::contains)
                .findFirst()
                .orElse(Verdict.NOT_JUDGED);
    }

    /** For the terminal. The verdict is the last line. */
    public String report() {
        return CampaignReport.of(this);
    }
}
