package org.relnavbench.app.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.relnavbench.app.scoring.Requirement;
import org.relnavbench.link.LinkProfile;

/**
 * The part of a scenario that applies whatever feeds the bench.
 *
 * @param estimators the names of those that run side by side; the first is judged
 * @param navigators the user's own, by name, whether or not they are among the estimators
 * @param warmUp from the start of the run; these seconds are not scored
 */
public record TestPlan(
        String name,
        long seed,
        List<String> estimators,
        Map<String, UserNavigator> navigators,
        Duration warmUp,
        LinkProfile link,
        List<Requirement> requirements) {

    /** The longest run, recorded or simulated. */
    public static final Duration LONGEST_RUN = Duration.ofDays(7);

    public TestPlan withLink(LinkProfile changed) {
        return new TestPlan(name, seed, estimators, navigators, warmUp, changed, requirements);
    }
}
