package org.relnavbench.app.scoring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one requirement came out.
 *
 * @param value NaN if there were no samples
 * @param objection why the value cannot count, whatever it is
 */
public record Outcome(
        Requirement requirement,
        double value,
        int samples,
        @Nullable String objection) {
    public boolean isMet() {
        return objection == null && requirement.margin(value) >= 0;
    }

    /** @param complete whether the run reached its end; part of a run meets nothing */
    public static List<Outcome> judge(List<Requirement> requirements, EstimatorScore score, boolean complete) {
        boolean gapsAreJudged = requirements.stream().anyMatch(each -> each.metric() == Metric.AVAILABILITY);
        return requirements.stream()
                .map(requirement -> {
                    Metric.Reading reading =
                            requirement.metric().read(score, requirement.sampling(), requirement.axis());
                    return new Outcome(
                            requirement,
                            reading.value(),
                            reading.samples(),
                            complete
                                    ? objection(requirement, score, reading.samples(), gapsAreJudged)
                                    : "the run did not finish");
                })
                .toList();
    }

    /** An error taken over only the seconds that happened to have a solution, or truth, would pass too easily. */
    private static @Nullable String objection(
            Requirement requirement, EstimatorScore score, int samples, boolean gapsAreJudged) {
        if (score.seconds() == 0) {
            return "no samples: the run ended within the warm-up";
        }
        if (!requirement.metric().isError()) {
            return null;
        }
        int solutions = score.solutions(requirement.sampling());
        if (solutions == 0) {
            return "no samples: no " + (requirement.sampling() == Sampling.ALL ? "solution" : "update")
                    + " after the warm-up";
        }
        if (samples < solutions) {
            return "truth covers only " + samples + " of " + solutions + " solutions";
        }
        int gaps = score.seconds() - score.solutions(Sampling.ALL);
        return gaps == 0 || gapsAreJudged
                ? null
                : "no solution in " + gaps + " of " + score.seconds()
                        + " s, and no availability requirement allows that";
    }
}
