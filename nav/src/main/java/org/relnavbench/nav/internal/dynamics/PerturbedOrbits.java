package org.relnavbench.nav.internal.dynamics;

import static org.relnavbench.nav.internal.math.Statistics.square;

import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.internal.math.Matrices;

/**
 * Relative motion as the difference of two orbits integrated with J2, so that it holds at any eccentricity and
 * separation. An estimated acceleration, fixed in LVLH, stands for differential drag and radiation pressure.
 */
public final class PerturbedOrbits implements RelativeMotion<Prediction> {
    /** The size of the estimated acceleration on each axis, and how long it lasts. */
    private static final double ACCELERATION_SIGMA_MPS2 = 5e-7;

    private static final double ACCELERATION_SECONDS = 3000;

    /** The gravity gradient that J2 leaves out, on each axis, and how long a spacecraft takes to cross its features. */
    private static final double GRADIENT_ERROR_PER_SECOND2 = 1e-10;

    private static final double GRADIENT_SECONDS = 200;

    private final ThrustPlan thrust;

    public PerturbedOrbits(ThrustPlan thrust) {
        this.thrust = thrust;
    }

    public static double accelerationSigmaMps2(Vector3 position) {
        return ACCELERATION_SIGMA_MPS2 * (Earth.isInOrbit(position) ? Earth.surfaceForceFactor(position) : 1);
    }

    @Override
    public Prediction step(Prediction state, GpsTime time) {
        double seconds = time.secondsSince(state.time());
        Motion chaser = state.chaser();
        Motion chaserLater = chaser.after(seconds);
        Motion targetLater = new Motion(
                        chaser.position().plus(state.position()),
                        chaser.velocity().plus(state.velocity()))
                .after(seconds);
        double correlation = Math.exp(-Math.abs(seconds) / ACCELERATION_SECONDS);
        SimpleMatrix turn =
                new LvlhFrame(chaserLater).turnFrom(new LvlhFrame(chaser)).scale(correlation);
        Vector3 gained = state.acceleration().times(seconds);
        double noiseDensity =
                square(GRADIENT_ERROR_PER_SECOND2 * state.position().norm()) * GRADIENT_SECONDS;
        RelativeState coasted = new RelativeState(
                time,
                chaserLater,
                targetLater.position().minus(chaserLater.position()).plus(gained.times(seconds / 2)),
                targetLater.velocity().minus(chaserLater.velocity()).plus(gained),
                RelativeState.whiteAccelerationNoise(noiseDensity, seconds));
        SimpleMatrix transition =
                transition(chaser.position().plus(chaserLater.position()).times(0.5), seconds);
        transition.insertIntoThis(6, 6, turn);
        return state.then(
                thrust.applyTo(coasted, state.time()),
                Matrices.vector(turn.mult(Matrices.column(state.acceleration())), 0),
                transition,
                square(accelerationSigmaMps2(chaser.position())) * (1 - correlation * correlation));
    }

    /** The series of the variational equations in ECEF, to third order. Errors are too small for J2 to matter. */
    private static SimpleMatrix transition(Vector3 position, double seconds) {
        double radius = position.norm();
        SimpleMatrix spin = Matrices.cross(Earth.ROTATION);
        SimpleMatrix gradient = Matrices.outer(position.unit())
                .scale(3)
                .minus(SimpleMatrix.identity(3))
                .scale(Earth.GRAVITATIONAL_PARAMETER / (radius * radius * radius))
                .minus(spin.mult(spin));
        SimpleMatrix rate = new SimpleMatrix(Prediction.SIZE, Prediction.SIZE);
        rate.insertIntoThis(0, 3, Matrices.isotropic(seconds));
        rate.insertIntoThis(3, 0, gradient.scale(seconds));
        rate.insertIntoThis(3, 3, spin.scale(-2 * seconds));
        rate.insertIntoThis(3, 6, Matrices.isotropic(seconds));
        SimpleMatrix squared = rate.mult(rate);
        return SimpleMatrix.identity(Prediction.SIZE)
                .plus(rate)
                .plus(0.5, squared)
                .plus(1.0 / 6, squared.mult(rate));
    }
}
