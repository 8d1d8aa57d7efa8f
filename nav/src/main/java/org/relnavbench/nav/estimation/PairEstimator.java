package org.relnavbench.nav.estimation;

import java.util.Optional;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.guidance.Thrust;
import org.relnavbench.nav.internal.ranging.PairedFixes;

/** What tells one estimator from another, once messages have been put in order and paired with the chaser's epochs. */
interface PairEstimator {
    /** Pairs come in strictly increasing time. */
    void update(PairedFixes pair);

    void onThrust(Thrust thrust);

    Optional<RelativeSolution> solutionAt(GpsTime time);

    Optional<Uncertainty> uncertaintyAt(GpsTime time);
}
