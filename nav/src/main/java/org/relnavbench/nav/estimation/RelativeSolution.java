package org.relnavbench.nav.estimation;

import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;

/**
 * Target minus chaser in ECEF, both at the same true time.
 *
 * @param velocityMps the difference of the ECEF velocities
 * @param sigmaMeters the predicted 3D RMS error of the position
 * @param status the kind of the last update
 * @param measurementTime when the last update's measurements were taken
 * @param satellites how many both receivers contributed to the last update
 */
public record RelativeSolution(
        GpsTime time,
        Vector3 positionMeters,
        Vector3 velocityMps,
        double sigmaMeters,
        UpdateStatus status,
        GpsTime measurementTime,
        int satellites) {

    /** Not below 0, although a receiver whose clock is slow samples a moment after the second that it names. */
    public double ageSeconds() {
        return Math.max(0, time.secondsSince(measurementTime));
    }
}
