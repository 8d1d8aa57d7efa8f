package org.relnavbench.app.report.compare;

import static org.relnavbench.app.report.StoredJson.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relnavbench.app.report.ScenarioKeys;
import org.relnavbench.app.report.StoredJson;
import org.relnavbench.app.report.StoredLimit;
import org.relnavbench.app.trace.Event;
import org.relnavbench.app.trace.RunTrace;

/** All that a run was given, as texts by name. */
final class RunInputs {
    private RunInputs() {}

    /** @param withScenario whether the other run has a record too; if not, only what every summary.json has is given */
    static Map<String, String> of(StoredRun run, boolean withScenario) {
        JsonNode summary = run.summary();
        JsonNode provenance = summary.path("provenance");
        Map<String, String> inputs = new LinkedHashMap<>();
        inputs.put("start", text(summary.path("start")));
        StoredRun.Course course = run.course();
        if (withScenario && course != null) {
            inputs.putAll(ScenarioKeys.of(course.account()));
            provenance
                    .path("input_sha256")
                    .properties()
                    .forEach(file -> inputs.put("SHA-256 of " + file.getKey(), text(file.getValue())));
            inputs.put("bench commit", text(provenance.path("bench_commit")));
            inputs.put("replay of", text(provenance.at("/replay/record_sha256")));
            addActions(inputs, course.account().trace());
        } else {
            inputs.put("seed", text(provenance.path("seed")));
            inputs.put("warm-up", text(summary.path("warm_up_s")) + " s");
            inputs.put(
                    "estimators",
                    summary.path("estimators")
                            .propertyStream()
                            .map(Map.Entry::getKey)
                            .collect(Collectors.joining(", ")));
            inputs.put(
                    "changes",
                    provenance
                            .path("changes")
                            .valueStream()
                            .map(StoredJson::text)
                            .collect(Collectors.joining(" ")));
            summary.path("requirements")
                    .forEach(requirement -> inputs.put(
                            "requirements[" + text(requirement.path("id")) + "]",
                            text(requirement.path("metric")) + ", "
                                    + StoredLimit.of(requirement).describe()));
        }
        provenance
                .path("inputs")
                .properties()
                .forEach(file -> inputs.put("input " + file.getKey(), text(file.getValue())));
        for (String key : List.of("source", "speed", "bench_version", "operator", "unit_under_test")) {
            inputs.put(key.replace('_', ' '), text(provenance.path(key)));
        }
        summary.path("navigators")
                .properties()
                .forEach(navigator -> inputs.put(
                        "navigator " + navigator.getKey(),
                        text(navigator.getValue().path("identity"))));
        summary.path("equipment")
                .properties()
                .forEach(device -> List.of("model", "firmware", "protocol", "port", "baud", "kind", "identity")
                        .forEach(key -> inputs.put(
                                device.getKey() + " " + key,
                                text(device.getValue().path(key)))));
        return inputs;
    }

    /** A cut of the link is as much an input as a scheduled outage. */
    private static void addActions(Map<String, String> inputs, RunTrace trace) {
        for (Event event : trace.events()) {
            if (event.source() == Event.Source.OPERATOR) {
                inputs.merge(
                        "operator at " + Math.round(event.at().secondsSince(trace.start())) + " s",
                        event.text(),
                        (earlier, later) -> earlier + "; " + later);
            }
        }
    }
}
