package org.relnavbench.nav.estimation;

import java.util.Optional;
import org.relnavbench.nav.crosslink.CrosslinkMessage;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;

/** A relative navigator, as it would run on the chaser. Call it from one thread, with inputs as they arrive. */
public interface Navigator {
    void onEphemeris(Ephemeris ephemeris);

    void onChaserEpoch(ObservationEpoch epoch);

    /** Messages may be late, repeated or out of order, and may come before the chaser's epoch of the same time. */
    void onTargetMessage(CrosslinkMessage message);

    /** The estimate for this time from the inputs so far. Empty only until the first relative fix. */
    Optional<RelativeSolution> solutionAt(GpsTime time);
}
