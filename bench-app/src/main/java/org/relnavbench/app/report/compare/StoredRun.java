package org.relnavbench.app.report.compare;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.record.RecordedRun;
import org.relnavbench.app.report.StoredJson;
import org.relnavbench.app.results.RunFolder;
import org.relnavbench.app.results.SummaryJson;
import org.relnavbench.app.run.RecordSeal;
import org.relnavbench.app.run.RunAccount;
import org.relnavbench.app.scoring.Verdict;
import org.relnavbench.app.settings.Setting;

/**
 * A run as its folder holds it.
 *
 * @param summary as in summary.json; made afresh from the record, if there is one
 * @param course null for a folder with no record, as the first release wrote
 */
record StoredRun(
        Path path,
        JsonNode summary,
        Verdict verdict,
        @Nullable Course course) {
    private static final String SUMMARY = "summary.json";

    /** @param scenario each value by its path */
    record Course(RunAccount account, Map<String, String> scenario, JudgedPositions positions) {}

    static boolean isAt(Path path) {
        return Files.isRegularFile(path)
                || Files.exists(path.resolve(RunFolder.RECORD))
                || Files.exists(path.resolve(SUMMARY));
    }

    static StoredRun read(Path given, BooleanSupplier stopped) throws IOException {
        Path path = given.endsWith(SUMMARY) ? Objects.requireNonNullElse(given.getParent(), Path.of(".")) : given;
        if (Files.isDirectory(path) && !Files.exists(path.resolve(RunFolder.RECORD))) {
            StoredJson json = StoredJson.read(path.resolve(SUMMARY));
            return new StoredRun(path, json.root(), json.verdict(json.root()), null);
        }
        try (RecordedRun recorded = RecordedRun.open(path)) {
            JudgedPositions positions = new JudgedPositions(recorded.heading());
            RunAccount account = recorded.account(positions, stopped);
            Map<String, String> scenario = new LinkedHashMap<>();
            if (account.seal().state() != RecordSeal.State.ALTERED) {
                flatten("", recorded.settings(), scenario);
            }
            return new StoredRun(
                    path,
                    SummaryJson.of(account.result(), account.provenance()),
                    account.result().verdict(),
                    new Course(account, scenario, positions));
        }
    }

    private static void flatten(String path, Setting setting, Map<String, String> values) {
        if (setting.isSection()) {
            setting.keys().forEach(key -> flatten(path.isEmpty() ? key : path + "." + key, setting.get(key), values));
        } else if (setting.isList()) {
            List<Setting> items = setting.items();
            if (items.stream().noneMatch(item -> item.isSection() || item.isList())) {
                values.put(
                        path,
                        items.stream().map(item -> item.text("null")).collect(Collectors.joining(", ", "[", "]")));
                return;
            }
            for (int index = 0; index < items.size(); index++) {
                Setting item = items.get(index);
                // By its id, so that a requirement which was added does not shift all the others.
                String key = item.isSection() ? item.get("id").text(Integer.toString(index)) : Integer.toString(index);
                flatten(path + "[" + key + "]", item, values);
            }
        } else if (setting.isPresent()) {
            values.put(path, setting.text(""));
        }
    }
}
