package org.relnavbench.nav.internal.dynamics;

import org.relnavbench.nav.geometry.Vector3;

/** One body's position and velocity in ECEF, in metres and metres per second. */
public record Motion(Vector3 position, Vector3 velocity) {
    private static final double LONGEST_STEP_SECONDS = 10;

    /** The velocity in a frame that does not turn with the Earth, in the same axes. */
    public Vector3 inertialVelocity() {
        return velocity.plus(Earth.ROTATION.cross(position));
    }

    /** This motion at a later or earlier time: in free fall if it is in orbit, else in a straight line. */
    public Motion after(double seconds) {
        if (!Earth.isInOrbit(position)) {
            return new Motion(position.plus(velocity.times(seconds)), velocity);
        }
        int steps = (int) Math.ceil(Math.abs(seconds) / LONGEST_STEP_SECONDS);
        Motion motion = this;
        for (int i = 0; i < steps; i++) {
            motion = motion.rungeKuttaStep(seconds / steps);
        }
        return motion;
    }

    private Motion rungeKuttaStep(double seconds) {
        Motion k1 = rate();
        Motion k2 = along(k1, seconds / 2).rate();
        Motion k3 = along(k2, seconds / 2).rate();
        Motion k4 = along(k3, seconds).rate();
        return along(k1, seconds / 6)
                .along(k2, seconds / 3)
                .along(k3, seconds / 3)
                .along(k4, seconds / 6);
    }

    private Motion along(Motion rate, double seconds) {
        return new Motion(position.plus(rate.position.times(seconds)), velocity.plus(rate.velocity.times(seconds)));
    }

    private Motion rate() {
        Vector3 coriolisAndCentrifugal = Earth.ROTATION.cross(velocity.plus(inertialVelocity()));
        return new Motion(velocity, Earth.gravity(position).minus(coriolisAndCentrifugal));
    }
}
