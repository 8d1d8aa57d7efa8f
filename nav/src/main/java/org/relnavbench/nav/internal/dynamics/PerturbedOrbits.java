package org.relnavbench.nav.internal.dynamics;

import static org.relnavbench.nav.internal.math.Statistics.square;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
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

    /**
     * The series of the variational equations in ECEF, to third order. Errors are too small for J2 to matter.
     * The rows of the acceleration are left empty.
     */
    private static SimpleMatrix transition(Vector3 position, double seconds) {
        Vector3 up = position.unit();
        double gradient = Earth.GRAVITATIONAL_PARAMETER / (position.dot(position) * position.norm());
        double[] elements = new double[Prediction.SIZE * Prediction.SIZE];
        for (int column = 0; column < Prediction.SIZE; column++) {
            Variation unit = Variation.UNITS.get(column);
            Variation sum = unit;
            for (int order = 3; order > 0; order--) {
                sum = unit.plusRateOf(sum, up, gradient, seconds / order);
            }
            put(elements, column, sum.position());
            put(elements, 3 * Prediction.SIZE + column, sum.velocity());
        }
        return SimpleMatrix.wrap(DMatrixRMaj.wrap(Prediction.SIZE, Prediction.SIZE, elements));
    }

    private static void put(double[] elements, int first, Vector3 column) {
        elements[first] = column.x();
        elements[first + Prediction.SIZE] = column.y();
        elements[first + 2 * Prediction.SIZE] = column.z();
    }

    /** A small error of the state: one column of the transition matrix. */
    private record Variation(Vector3 position, Vector3 velocity, Vector3 acceleration) {
        static final List<Variation> UNITS = IntStream.range(0, Prediction.SIZE)
                .mapToObj(SimpleMatrix.identity(Prediction.SIZE)::getColumn)
                .map(unit ->
                        new Variation(Matrices.vector(unit, 0), Matrices.vector(unit, 3), Matrices.vector(unit, 6)))
                .toList();

        Variation plusRateOf(Variation other, Vector3 up, double gradient, double seconds) {
            Vector3 tidal =
                    up.times(3 * up.dot(other.position)).minus(other.position).times(gradient);
            Vector3 turning = Earth.ROTATION.cross(other.velocity.times(2).plus(Earth.ROTATION.cross(other.position)));
            return new Variation(
                    position.plus(other.velocity.times(seconds)),
                    velocity.plus(tidal.minus(turning).plus(other.acceleration).times(seconds)),
                    acceleration);
        }
    }
}
