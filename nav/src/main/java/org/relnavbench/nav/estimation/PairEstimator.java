package org.relnavbench.nav.estimation;

import java.util.Optional;
import org.relnavbench.nav.gps.GpsTime;

/** What tells one estimator from another, once messages have been put in order and paired with the chaser's epochs. */
interface PairEstimator {
    /** Pairs come in strictly increasing time. */
    void update(PairedFixes pair);

    Optional<RelativeSolution> solutionAt(GpsTime time);
}
