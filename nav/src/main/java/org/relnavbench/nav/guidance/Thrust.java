package org.relnavbench.nav.guidance;

import java.time.Duration;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;

/**
 * A burn of the chaser's, as commanded. The real one differs by its execution error.
 *
 * @param accelerationMps2 constant in the chaser's LVLH frame: x radial, y along the track, z across it
 */
public record Thrust(GpsTime start, Duration duration, Vector3 accelerationMps2) {
    public Thrust {
        if (duration.isNegative() || duration.isZero() || !Double.isFinite(accelerationMps2.norm())) {
            throw new IllegalArgumentException("a burn needs a positive duration and a finite acceleration");
        }
    }

    public GpsTime end() {
        return start.plus(duration);
    }
}
