package org.relnavbench.nav.estimation;

import java.util.List;
import java.util.Optional;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;

/**
 * One receiver's own position in ECEF.
 *
 * @param time the true GPS time at which the receiver sampled: its time tag less its clock error
 * @param velocityMps empty when there is neither Doppler nor a recent earlier fix
 * @param sigmaMeters the predicted 3D RMS error of the position
 * @param excludedPrns satellites left out as faulty
 */
public record StandAloneFix(
        GpsTime time,
        Vector3 positionMeters,
        Optional<Vector3> velocityMps,
        double clockErrorSeconds,
        double sigmaMeters,
        int satellites,
        List<Integer> excludedPrns) {

    public StandAloneFix {
        excludedPrns = List.copyOf(excludedPrns);
    }
}
