package org.relnavbench.app.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.relnavbench.app.loop.LinkTally;
import org.relnavbench.app.loop.Role;
import org.relnavbench.app.scenario.TestPlan;
import org.relnavbench.app.scoring.EstimatorScore;
import org.relnavbench.app.scoring.LinkHistory;
import org.relnavbench.app.scoring.Outcome;
import org.relnavbench.app.scoring.ReceiverScore;
import org.relnavbench.app.scoring.Verdict;
import org.relnavbench.nav.gps.GpsTime;

/**
 * All that a run found. Every report is made from this.
 *
 * @param end the last second that was handled
 * @param estimators the judged one first; none if there was no target
 */
public record RunResult(
        TestPlan plan,
        GpsTime start,
        GpsTime end,
        Verdict verdict,
        @Nullable Failure failure,
        List<Outcome> outcomes,
        List<EstimatorScore> estimators,
        Map<Role, ReceiverScore> receivers,
        LinkTally link) {

    /** Why the verdict is ERROR, and whether the user's input or the bench is at fault. */
    public record Failure(String message, boolean badInput) {}

    /** What each of the user's navigators first did wrong, by its name. Any entry fails a finished run. */
    public Map<String, String> faults() {
        Map<String, String> faults = new LinkedHashMap<>();
        estimators.forEach(score -> score.fault().ifPresent(cause -> faults.put(score.estimator(), cause)));
        return faults;
    }

    public LinkHistory linkHistory() {
        return LinkHistory.of(start, end, plan.link(), plan.seed(), link.traffic());
    }

    public RunResult failed(Failure cause) {
        return new RunResult(
                plan,
                start,
                end,
                Verdict.ERROR,
                cause,
                estimators.isEmpty()
                        ? List.of()
                        : Outcome.judge(plan.requirements(), estimators.get(0), linkHistory(), false),
                estimators,
                receivers,
                link);
    }
}
