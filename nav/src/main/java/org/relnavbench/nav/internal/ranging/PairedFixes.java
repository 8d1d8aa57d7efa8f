package org.relnavbench.nav.internal.ranging;

import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.internal.dynamics.Motion;

/**
 * Both receivers' stand-alone solutions for one message. Each is at its receiver's own sampling instant, and serves as
 * the point about which that receiver's measurements are linearised.
 *
 * @param chaserVelocity null only on the ground
 */
public record PairedFixes(
        ReceiverFix chaser,
        ReceiverFix target,
        @Nullable ReceiverVelocity chaserVelocity,
        @Nullable ReceiverVelocity targetVelocity) {
    private static final double CHASER_VELOCITY_ERROR_MPS = 0.1;

    /** The instant that the relative state refers to: the target's, as only the chaser is sure to know its speed. */
    public GpsTime time() {
        return target.time();
    }

    /** How long after the chaser the target sampled. Each millisecond is 7.6 m in orbit. */
    public double skewSeconds() {
        return target.time().secondsSince(chaser.time());
    }

    /** The standard deviation that comes of bridging that time with the chaser's own velocity. */
    public double skewErrorMeters() {
        return CHASER_VELOCITY_ERROR_MPS * Math.abs(skewSeconds());
    }

    /** The chaser at {@link #time}. */
    public Motion chaserMotion() {
        return new Motion(chaser.position(), chaserVelocity == null ? Vector3.ZERO : chaserVelocity.value())
                .after(skewSeconds());
    }

    public boolean inOrbit() {
        return chaser.site().inOrbit();
    }
}
