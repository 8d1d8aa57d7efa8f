package org.relnavbench.app.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.report.page.Page;
import org.relnavbench.app.results.CsvFile;
import org.relnavbench.app.results.JsonFile;
import org.relnavbench.app.results.StagedFile;
import org.relnavbench.app.run.Provenance;

/** Writes a campaign's results. They hold no wall-clock time, so threads, shards and resuming change no byte. */
final class CampaignFiles {
    private static final String JSON = "campaign.json";
    private static final String CSV = "campaign.csv";
    private static final String JUNIT = "junit.xml";
    static final List<String> NAMES = List.of(JSON, CSV, JUNIT, Page.FILE);

    private static final int MOST_PROBLEMS_LISTED = 100;

    private CampaignFiles() {}

    static void write(CampaignResult result) throws IOException {
        try (StagedFile staged = new StagedFile(result.folder.resolve(CSV))) {
            Files.delete(staged.path());
            writeCsv(staged.path(), result);
            staged.commit();
        }
        JunitXml.write(result.folder.resolve(JUNIT), result);
        JsonFile.write(result.folder.resolve(JSON), json(result));
    }

    /** Whether a folder holds all runs of a suite of this name. */
    static boolean isWholeResult(Path folder, String suite) {
        try {
            JsonNode root = new ObjectMapper().readTree(folder.resolve(JSON).toFile());
            return root.path("suite").asText().equals(suite)
                    && root.path("complete").asBoolean();
        } catch (IOException e) {
            return false;
        }
    }

    private static void writeCsv(Path file, CampaignResult result) throws IOException {
        List<String> paths = result.cells.isEmpty()
                ? List.of()
                : List.copyOf(result.cells.get(0).cell().setup().swept().keySet());
        // A path that got here names a scenario's key, and so needs no quoting.
        String header = Stream.of(
                        Stream.of("cell,scenario,case,estimator,seed,source,verdict,not_met,worse,error"),
                        Stream.of(Figure.values()).map(Figure::column),
                        Stream.of("limit_holds,limit_fails"),
                        paths.stream())
                .flatMap(columns -> columns)
                .collect(Collectors.joining(","));
        try (CsvFile csv = new CsvFile(file, header)) {
            for (CellResult cell : result.cells) {
                Cell.Setup setup = cell.cell().setup();
                Set<Long> worse = cell.problems().stream()
                        .filter(problem -> problem.kind() == CellResult.Kind.WORSE)
                        .map(problem -> problem.run().seed())
                        .collect(Collectors.toSet());
                for (RunRecord run : cell.runs()) {
                    csv.text(run.cell())
                            .text(setup.scenario())
                            .text(setup.caseName())
                            .text(cell.cell().estimator())
                            .integer(run.seed())
                            .text(Objects.requireNonNullElse(run.source(), ""))
                            .text(run.verdict().name())
                            .text(run.requirements().stream()
                                    .filter(check -> !check.met())
                                    .map(RunRecord.Check::id)
                                    .collect(Collectors.joining(" ")))
                            .integer(worse.contains(run.seed()) ? 1 : 0)
                            .text(Objects.requireNonNullElse(run.error(), ""));
                    Stream.of(Figure.values())
                            .forEach(figure -> csv.number(run.figure(figure), figure == Figure.LINK_BYTES ? 1 : 8));
                    limit(csv, cell.cell().search(), run.held());
                    setup.swept().values().forEach(csv::text);
                    csv.endRow();
                }
            }
        }
    }

    private static void limit(CsvFile csv, @Nullable Search search, @Nullable Integer held) {
        if (search == null || held == null) {
            csv.empty(2);
        } else {
            csv.number(value(search, held - 1), 9).number(value(search, held), 9);
        }
    }

    private static double value(Search search, int index) {
        return index < 0 || index >= search.values().size()
                ? Double.NaN
                : search.values().get(index).doubleValue();
    }

    private static ObjectNode json(CampaignResult result) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("format", Journal.FORMAT)
                .put("verdict", result.verdict().name())
                .put("suite", result.header.suite());
        root.put("shard", result.shard.toString());
        root.put(
                "complete",
                result.shard.equals(Shard.WHOLE)
                        && result.cells.stream().allMatch(cell -> cell.runs().size() == cell.expected()));
        root.putObject("provenance")
                .put("source", result.source())
                .put("bench_version", Provenance.benchVersion())
                .put("code_fingerprint", result.header.codeFingerprint())
                .put("suite_fingerprint", result.header.suiteFingerprint());
        if (result.baseline == null) {
            root.putNull("baseline");
        } else {
            ObjectNode baseline = root.putObject("baseline")
                    .put("folder", result.baseline.folder().toString())
                    .put("tolerance", result.baseline.tolerance());
            result.dropped.forEach(baseline.putArray("no_longer_run")::add);
        }
        ArrayNode cells = root.putArray("cells");
        result.cells.forEach(cell -> cell(cells.addObject(), cell));
        return root;
    }

    private static void cell(ObjectNode node, CellResult result) {
        Cell cell = result.cell();
        node.put("id", cell.id())
                .put("scenario", cell.setup().scenario())
                .put("case", cell.setup().caseName());
        ObjectNode swept = node.putObject("swept");
        cell.setup().swept().forEach(swept::put);
        node.put("estimator", cell.estimator()).put("verdict", result.verdict().name());
        node.put("seeds", result.expected()).put("runs", result.runs().size()).put("good", result.good());
        ObjectNode figures = node.putObject("figures");
        Stream.of(Figure.values()).forEach(figure -> spread(figures.putObject(figure.column()), result.spread(figure)));
        ArrayNode requirements = node.putArray("requirements");
        result.runs().stream()
                .flatMap(run -> run.requirements().stream())
                .collect(Collectors.groupingBy(RunRecord.Check::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(checks -> requirement(requirements.addObject(), checks));
        Search search = cell.search();
        if (search != null) {
            result.limit().ifPresent(limit -> limit(node.putObject("limit"), search, limit));
        }
        ArrayNode problems = node.putArray("problems");
        result.problems().stream()
                .limit(MOST_PROBLEMS_LISTED)
                .forEach(problem -> problems.addObject()
                        .put("seed", problem.run().seed())
                        .put("kind", problem.kind().label())
                        .put("text", problem.text()));
        node.put("command", result.command());
        for (RunRecord run : result.runs()) {
            run.records()
                    .forEach(kept -> node.withArray("records")
                            .addObject()
                            .put("seed", run.seed())
                            .put("folder", kept.folder())
                            .put("sha256", kept.sha256()));
        }
    }

    private static void requirement(ObjectNode node, List<RunRecord.Check> checks) {
        RunRecord.Check first = checks.get(0);
        node.put("id", first.id())
                .put("measure", first.measure())
                .put(first.measured().bound().label(), first.limit());
        node.put("unit", first.measured().dimension().baseUnit())
                .put("met", checks.stream().filter(RunRecord.Check::met).count());
        spread(
                node.putObject("value"),
                CellResult.Spread.of(
                        checks.stream().mapToDouble(check -> Objects.requireNonNullElse(check.value(), Double.NaN))));
    }

    private static void limit(ObjectNode node, Search search, Search.Estimate limit) {
        node.put("parameter", search.parameter()).put("unit", search.dimension().baseUnit());
        node.set("median_holds", JsonFile.number(value(search, limit.median() - 1)));
        node.set("median_fails", JsonFile.number(value(search, limit.median())));
        node.set("every_seed_holds", JsonFile.number(value(search, limit.least() - 1)));
        node.set("confidence_95_from", JsonFile.number(value(search, limit.lower() - 1)));
        node.set("confidence_95_to", JsonFile.number(value(search, limit.upper())));
    }

    private static void spread(ObjectNode node, CellResult.Spread spread) {
        node.put("samples", spread.samples());
        node.set("min", JsonFile.number(spread.min()));
        node.set("median", JsonFile.number(spread.median()));
        node.set("max", JsonFile.number(spread.max()));
    }
}
