package org.relnavbench.nav.gps;

import java.util.List;

/**
 * What one receiver measured at one instant.
 *
 * @param timeTag the instant by the receiver's own clock, which may be milliseconds off GPS time
 * @param observations at most one for each satellite; may be empty
 */
public record ObservationEpoch(GpsTime timeTag, List<Observation> observations) implements ReceiverData {
    public ObservationEpoch {
        observations = List.copyOf(observations);
        long seen = 0;
        for (Observation observation : observations) {
            long bit = 1L << observation.prn();
            if ((seen & bit) != 0) {
                throw new IllegalArgumentException("PRN " + observation.prn() + " appears twice at " + timeTag);
            }
            seen |= bit;
        }
    }
}
