package org.relnavbench.app.scenario;

import java.time.Duration;
import java.util.List;
import org.relnavbench.app.scoring.Requirement;
import org.relnavbench.link.LinkProfile;
import org.relnavbench.nav.estimation.Estimator;

/**
 * The part of a scenario that applies whatever feeds the bench.
 *
 * @param estimators run side by side; the first is judged
 * @param warmUp from the start of the run; these seconds are not scored
 */
public record TestPlan(
        String name,
        long seed,
        List<Estimator> estimators,
        Duration warmUp,
        LinkProfile link,
        List<Requirement> requirements) {

    /** The longest run, recorded or simulated. */
    public static final Duration LONGEST_RUN = Duration.ofDays(7);

    public TestPlan withLink(LinkProfile changed) {
        return new TestPlan(name, seed, estimators, warmUp, changed, requirements);
    }
}
