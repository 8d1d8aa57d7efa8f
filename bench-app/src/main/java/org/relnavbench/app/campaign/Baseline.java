package org.relnavbench.app.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.results.TextTable;
import org.relnavbench.app.scoring.Requirement;
import org.relnavbench.app.settings.Dimension;

/** An earlier campaign, against which each run is held with the run of the same cell and seed. */
public final class Baseline {
    private static final String LAST = "LAST";

    private final Path folder;
    private final Map<RunRecord.Key, RunRecord> runs;
    private final Suite suite;

    private Baseline(Path folder, Map<RunRecord.Key, RunRecord> runs, Suite suite) {
        this.folder = folder;
        this.runs = runs;
        this.suite = suite;
    }

    /** @param named a folder, or LAST for the suite's latest finished campaign under {@code parent} */
    public static Baseline read(Path named, Path parent, Suite suite) {
        Path folder = named.toString().equals(LAST) && !Files.exists(named) ? last(parent, suite) : named;
        return new Baseline(folder, Journal.read(folder).runs(), suite);
    }

    /** The default folders' names start with their time. */
    private static Path last(Path parent, Suite suite) {
        try (Stream<Path> folders = Files.isDirectory(parent) ? Files.list(parent) : Stream.of()) {
            return folders.filter(folder -> folder.getFileName().toString().matches("\\d{8}T\\d{6}Z-.*"))
                    .sorted(Comparator.reverseOrder())
                    .filter(folder -> CampaignFiles.isWholeResult(folder, suite.name()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "--baseline LAST",
                            "no finished campaign of " + suite.name() + " is under " + parent
                                    + "; run one first, or name its folder"));
        } catch (IOException e) {
            throw BadInputException.of(parent, e);
        }
    }

    public Path folder() {
        return folder;
    }

    double tolerance() {
        return suite.tolerance();
    }

    /** What the baseline ran and this suite does not: a case must not pass by being removed. */
    List<String> dropped() {
        Set<String> cells = suite.cells().stream().map(Cell::id).collect(Collectors.toSet());
        Set<Long> seeds = Set.copyOf(suite.seeds());
        return runs.keySet().stream()
                .filter(key -> !cells.contains(key.cell()) || !seeds.contains(key.seed()))
                .map(key -> cells.contains(key.cell()) ? "seed " + key.seed() : key.cell())
                .distinct()
                .sorted()
                .toList();
    }

    /** Why a run cannot be paired; null if it can. */
    @Nullable
    String obstacle(RunRecord run) {
        RunRecord before = runs.get(run.key());
        if (before == null || !before.counts()) {
            return before == null ? "the baseline lacks this run" : "this run was an ERROR in the baseline";
        }
        if (!Objects.equals(before.source(), run.source())) {
            return "its source is " + run.source() + ", and was " + before.source() + " in the baseline";
        }
        return before.inputs().equals(run.inputs()) ? null : "the baseline ran this cell with other settings or files";
    }

    /** What got worse in a run that has no {@link #obstacle}. */
    List<String> regressions(Cell cell, RunRecord run) {
        RunRecord before = Objects.requireNonNull(runs.get(run.key()));
        List<String> found = new ArrayList<>();
        for (Figure figure : Figure.values()) {
            Requirement.Bound bound = figure.bound();
            if (bound != null) {
                compare(figure.column(), before.figure(figure), run.figure(figure), figure.dimension(), bound)
                        .ifPresent(found::add);
            }
        }
        before.requirements().forEach(check -> compare(check, run).ifPresent(found::add));
        Search search = cell.search();
        if (search != null
                && before.held() != null
                && run.held() != null
                && run.held() < before.held() * (1 - tolerance())) {
            found.add("the limit went from " + search.lastHeld(before.held()) + " to "
                    + Objects.requireNonNullElse(search.lastHeld(run.held()), "none"));
        }
        return found;
    }

    private Optional<String> compare(RunRecord.Check before, RunRecord run) {
        RunRecord.Check now = run.requirements().stream()
                .filter(check ->
                        check.id().equals(before.id()) && check.measure().equals(before.measure()))
                .findFirst()
                .orElse(null);
        if (now == null) {
            return Optional.of(before.id() + " (" + before.measure() + ") is no longer judged");
        }
        if (before.met() && !now.met()) {
            return Optional.of(before.id() + " was met");
        }
        if (now.measured().isResponse()) {
            // It varies with the machine's load, so only its limit judges it.
            return Optional.empty();
        }
        return compare(
                before.id(),
                Objects.requireNonNullElse(before.value(), Double.NaN),
                Objects.requireNonNullElse(now.value(), Double.NaN),
                now.measured().dimension(),
                now.measured().bound());
    }

    private Optional<String> compare(
            String name, double before, double now, Dimension dimension, Requirement.Bound bound) {
        // A share is judged by what it lacks of 100 %: from 100 % to 91 % is no small change.
        double badBefore = bound == Requirement.Bound.MIN ? 1 - before : before;
        double badNow = bound == Requirement.Bound.MIN ? 1 - now : now;
        if (Double.isNaN(before) || badNow <= badBefore * (1 + tolerance()) + negligible(dimension)) {
            return Optional.empty();
        }
        return Optional.of(name + " went from " + TextTable.quantity(before, dimension) + " to "
                + (Double.isNaN(now) ? "no value" : TextTable.quantity(now, dimension)));
    }

    /** Without this, any change at all to a figure near zero would count. */
    private double negligible(Dimension dimension) {
        return tolerance()
                * switch (dimension) {
                    case LENGTH -> 1e-3;
                    case SPEED -> 1e-5;
                    case TIME -> 1;
                    case SHARE -> 0.01;
                    default -> 0;
                };
    }
}
