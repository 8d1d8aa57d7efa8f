package org.relnavbench.app.report.campaign;

import static org.relnavbench.app.report.StoredJson.number;
import static org.relnavbench.app.report.StoredJson.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.report.StoredJson;
import org.relnavbench.app.scoring.Verdict;

/** A campaign as its folder holds it. */
public record StoredCampaign(Path folder, StoredJson json, Verdict verdict, List<StoredCell> cells) {
    private static final String FILE = "campaign.json";
    private static final String JOURNAL = "runs.jsonl";

    /** Whether a path is a campaign's folder, finished or not, or its campaign.json. */
    public static boolean isAt(Path path) {
        return Files.isDirectory(path)
                ? Files.exists(path.resolve(FILE)) || Files.exists(path.resolve(JOURNAL))
                : path.endsWith(FILE) && Files.exists(path);
    }

    public static StoredCampaign read(Path path) {
        Path folder = Files.isDirectory(path) ? path : Objects.requireNonNullElse(path.getParent(), Path.of("."));
        if (!Files.exists(folder.resolve(FILE))) {
            throw new BadInputException(
                    folder.toString(),
                    "has no " + FILE
                            + ", as its campaign is running or was killed; to finish it, run the campaign again with this folder as --out");
        }
        StoredJson json = StoredJson.read(folder.resolve(FILE));
        if (!json.root().path("cells").isArray()) {
            throw json.damaged("it has no cells");
        }
        List<StoredCell> cells = new ArrayList<>();
        json.root().path("cells").forEach(cell -> cells.add(StoredCell.of(cell, json.verdict(cell))));
        StoredCampaign campaign = new StoredCampaign(folder, json, json.verdict(json.root()), List.copyOf(cells));
        if (campaign.verdict.exitStatus() == 0
                && !(campaign.dropped().isEmpty() && cells.stream().allMatch(StoredCell::isFlawless))) {
            throw json.damaged("its verdict is " + campaign.verdict + ", but not all of its cells passed");
        }
        return campaign;
    }

    public StoredRuns runs() {
        return StoredRuns.read(folder.resolve(JOURNAL));
    }

    public String suite() {
        return text(json.root().path("suite"));
    }

    public String shard() {
        return text(json.root().path("shard"));
    }

    boolean isShard() {
        return !shard().equals("1/1");
    }

    /** What its verdict holds for. */
    public String rig() {
        return provenance("source").replace('-', ' ') + (isShard() ? ", shard " + shard() + " only" : "");
    }

    /** Empty if it is not known. */
    public String provenance(String key) {
        return text(json.root().path("provenance").path(key));
    }

    /** Its folder; empty if there was none. */
    public String baseline() {
        return text(json.root().path("baseline").path("folder"));
    }

    double tolerance() {
        return number(json.root().path("baseline").path("tolerance"));
    }

    /** What the baseline ran, and this campaign did not. */
    List<String> dropped() {
        List<String> dropped = new ArrayList<>();
        json.root().path("baseline").path("no_longer_run").forEach(name -> dropped.add(text(name)));
        return dropped;
    }

    List<String> estimators() {
        return cells.stream().map(StoredCell::estimator).distinct().toList();
    }
}
