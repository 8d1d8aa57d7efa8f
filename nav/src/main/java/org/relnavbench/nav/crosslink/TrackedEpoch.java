package org.relnavbench.nav.crosslink;

import java.util.List;
import org.relnavbench.nav.gps.GpsTime;

/**
 * One receiver's epoch with lock times.
 *
 * @param timeTag by the receiver's own clock
 * @param observations at most one for each satellite
 */
public record TrackedEpoch(GpsTime timeTag, List<TrackedObservation> observations) {
    public TrackedEpoch {
        observations = List.copyOf(observations);
        long seen = 0;
        for (TrackedObservation observation : observations) {
            seen |= 1L << observation.prn();
        }
        if (Long.bitCount(seen) != observations.size()) {
            throw new IllegalArgumentException("a satellite appears twice at " + timeTag);
        }
    }
}
