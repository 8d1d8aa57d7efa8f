package org.relnavbench.nav.internal.dynamics;

import static org.relnavbench.nav.internal.math.Statistics.square;

import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.internal.math.Matrices;

/** The closed-form relative motion about a circular orbit (Shim et al. 2020, equations 9 and 11). */
public final class HillClohessyWiltshire implements RelativeMotion<RelativeState> {
    /** J2's share of the gravity gradient in low orbit. */
    private static final double OBLATENESS_SHARE = 0.004;

    /** Differential drag and radiation pressure between unlike small satellites. */
    private static final double SURFACE_FORCES_MPS2 = 1e-6;

    private final ThrustPlan thrust;

    public HillClohessyWiltshire(ThrustPlan thrust) {
        this.thrust = thrust;
    }

    @Override
    public RelativeState step(RelativeState state, GpsTime time) {
        double seconds = time.secondsSince(state.time());
        Motion chaser = state.chaser();
        Motion chaserLater = chaser.after(seconds);
        double meanMotion = meanMotion(chaser);
        SimpleMatrix toLocal = new LvlhFrame(chaser).fromEcef();
        SimpleMatrix transition = new LvlhFrame(chaserLater)
                .toEcef()
                .mult(transition(meanMotion, seconds))
                .mult(toLocal);
        SimpleMatrix local = toLocal.mult(Matrices.column(state.position(), state.velocity()));
        // The neglected acceleration changes over about a radian of orbit; white noise of this density does as much.
        double noiseDensity = neglectedAccelerationSquared(chaser, meanMotion, local) / 3 / meanMotion;
        return thrust.applyTo(state.stepped(time, chaserLater, transition, noiseDensity), state.time());
    }

    /** By vis-viva. A velocity so wrong that the orbit is open gets the circular rate, and a large eccentricity. */
    private static double meanMotion(Motion chaser) {
        double radius = chaser.position().norm();
        double inverseAxis = 2 / radius - square(chaser.inertialVelocity().norm()) / Earth.GRAVITATIONAL_PARAMETER;
        double usable = inverseAxis > 0 ? inverseAxis : 1 / radius;
        return Math.sqrt(Earth.GRAVITATIONAL_PARAMETER * usable * usable * usable);
    }

    /**
     * The mean square over an orbit of the terms that these equations drop: those of first order in the eccentricity,
     * J2's gravity gradient, the curvature of the orbit, and surface forces.
     */
    private static double neglectedAccelerationSquared(Motion chaser, double meanMotion, SimpleMatrix local) {
        Vector3 velocity = chaser.inertialVelocity();
        double eccentricity = velocity.cross(chaser.position().cross(velocity))
                .times(1 / Earth.GRAVITATIONAL_PARAMETER)
                .minus(chaser.position().unit())
                .norm();
        Vector3 offset = Matrices.vector(local, 0).times(square(meanMotion));
        Vector3 rate = Matrices.vector(local, 3).times(meanMotion);
        double cosineTerms =
                square(10 * offset.x() + 4 * rate.y()) + square(offset.y() - 4 * rate.x()) + square(3 * offset.z());
        double sineTerms = square(2 * offset.y()) + square(2 * offset.x());
        double curvature =
                1.5 * Matrices.vector(local, 0).norm() / chaser.position().norm();
        return square(eccentricity) * (cosineTerms + sineTerms) / 2
                + (square(OBLATENESS_SHARE) + square(curvature)) * offset.dot(offset)
                + square(SURFACE_FORCES_MPS2 * Earth.surfaceForceFactor(chaser.position()));
    }

    static SimpleMatrix transition(double n, double seconds) {
        double angle = n * seconds;
        double sin = Math.sin(angle);
        double cos = Math.cos(angle);
        return new SimpleMatrix(new double[][] {
            {4 - 3 * cos, 0, 0, sin / n, 2 * (1 - cos) / n, 0},
            {6 * (sin - angle), 1, 0, -2 * (1 - cos) / n, (4 * sin - 3 * angle) / n, 0},
            {0, 0, cos, 0, 0, sin / n},
            {3 * n * sin, 0, 0, cos, 2 * sin, 0},
            {-6 * n * (1 - cos), 0, 0, -2 * sin, 4 * cos - 3, 0},
            {0, 0, -n * sin, 0, 0, cos}
        });
    }
}
