package org.relnavbench.app.campaign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.external.Navigators;
import org.relnavbench.app.input.BadInputException;
import org.relnavbench.app.loop.SupervisedNavigator;
import org.relnavbench.app.run.RunResult;
import org.relnavbench.app.scoring.EstimatorScore;
import org.relnavbench.app.scoring.LinkHistory;
import org.relnavbench.app.scoring.Outcome;
import org.relnavbench.app.scoring.Verdict;
import org.relnavbench.nav.estimation.Estimator;
import org.relnavbench.nav.estimation.Navigator;

/** Turns jobs into records, on any thread. A job that was stopped gives none. */
record JobRunner(CampaignRig rig, Function<Estimator, Navigator> navigators, BooleanSupplier stopped) {
    /** @param shared whether another job has the same flight */
    List<RunRecord> run(Job job, boolean shared) {
        Cell first = job.cells().get(0);
        Search search = first.search();
        if (search != null) {
            return search(first, search, job);
        }
        String flight = shared ? job.flight() : null;
        List<RunRecord> runs = pass(job.cells(), job.seed(), null, flight);
        if (runs.size() > 1 && !runs.get(0).counts() && rig.isRepeatable()) {
            // One navigator that throws ends the pass for all. Alone, each gets the result that its command gives.
            return job.cells().stream()
                    .flatMap(cell -> pass(List.of(cell), job.seed(), null, flight).stream())
                    .toList();
        }
        return runs;
    }

    /** The record is that of the first value, which must hold for the search to pass, or of a run that broke or had a fault. */
    private List<RunRecord> search(Cell cell, Search search, Job job) {
        String flight = search.parameter().startsWith("link.") ? job.flight() : null;
        List<RunRecord> probes = new ArrayList<>();
        int held = search.countHeld(index -> {
            if (!stopped.getAsBoolean() && probes.stream().allMatch(probe -> probe.error() == null)) {
                List<RunRecord> probe = pass(List.of(cell), job.seed(), search.text(index), flight);
                probes.addAll(probe);
                return !probe.isEmpty() && probe.get(0).verdict() == Verdict.PASS;
            }
            return false;
        });
        if (stopped.getAsBoolean()) {
            return List.of();
        }
        RunRecord last = probes.get(probes.size() - 1);
        return List.of(last.error() == null ? probes.get(0).withHeld(held) : last);
    }

    private List<RunRecord> pass(List<Cell> cells, long seed, @Nullable String probe, @Nullable String flight) {
        if (stopped.getAsBoolean()) {
            return List.of();
        }
        String error;
        try {
            Map<String, Navigator> fresh = new LinkedHashMap<>();
            cells.forEach(cell -> fresh.put(cell.estimator(), newNavigator(cell)));
            CampaignRig.Flown flown = rig.execute(cells.get(0).scenario(seed, probe), fresh, flight, stopped);
            RunResult result = flown.result();
            if (result.verdict() == Verdict.ABORTED && stopped.getAsBoolean()) {
                return List.of();
            }
            if (result.verdict() != Verdict.ERROR && result.verdict() != Verdict.ABORTED) {
                return IntStream.range(0, cells.size())
                        .mapToObj(index -> judged(
                                cells.get(index),
                                probe,
                                flown,
                                result.estimators().get(index),
                                fresh.get(cells.get(index).estimator())))
                        .toList();
            }
            error = result.failure() == null
                    ? "the run was aborted"
                    : result.failure().message();
        } catch (BadInputException e) {
            error = String.valueOf(e.getMessage());
        }
        String cause = error;
        return cells.stream()
                .map(cell -> RunRecord.failed(cell, seed, probe, cause))
                .toList();
    }

    private Navigator newNavigator(Cell cell) {
        return cell.navigator() == null
                ? navigators.apply(Estimator.withLabel(cell.estimator()).orElseThrow())
                : Navigators.fresh(cell.navigator());
    }

    private static RunRecord judged(
            Cell cell,
            @Nullable String probe,
            CampaignRig.Flown flown,
            EstimatorScore score,
            @Nullable Navigator navigator) {
        RunResult result = flown.result();
        long seed = result.plan().seed();
        LinkHistory link = result.linkHistory();
        Search search = cell.search();
        List<Outcome> outcomes =
                Outcome.judge(cell.scenario(seed, probe).plan().requirements(), score, link, true).stream()
                        .filter(outcome -> search == null
                                || search.isAbout(outcome.requirement().id()))
                        .toList();
        return new RunRecord(
                cell.id(),
                seed,
                cell.inputs(),
                flown.source().label(),
                Verdict.of(outcomes, List.of(score)),
                score.fault().orElse(null),
                probe,
                null,
                Figure.readAll(score, link),
                outcomes.stream().map(RunRecord.Check::of).toList(),
                navigator instanceof SupervisedNavigator users ? users.identity() : null);
    }
}
