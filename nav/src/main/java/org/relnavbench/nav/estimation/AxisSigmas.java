package org.relnavbench.nav.estimation;

import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.internal.dynamics.Motion;

/** Takes an {@link Uncertainty} from a covariance in ECEF. */
final class AxisSigmas {
    private AxisSigmas() {}

    /** @param covariance with the position in its first three rows and the velocity in the next three */
    static Uncertainty of(Motion chaser, SimpleMatrix covariance) {
        Vector3 radial = chaser.position().unit();
        Vector3 cross = chaser.position().cross(chaser.inertialVelocity()).unit();
        Vector3 along = cross.cross(radial);
        return new Uncertainty(
                new Vector3(sigma(covariance, 0, radial), sigma(covariance, 0, along), sigma(covariance, 0, cross)),
                new Vector3(sigma(covariance, 3, radial), sigma(covariance, 3, along), sigma(covariance, 3, cross)));
    }

    private static double sigma(SimpleMatrix covariance, int first, Vector3 direction) {
        double[] unit = {direction.x(), direction.y(), direction.z()};
        double variance = 0;
        for (int row = 0; row < unit.length; row++) {
            for (int column = 0; column < unit.length; column++) {
                variance += unit[row] * covariance.get(first + row, first + column) * unit[column];
            }
        }
        return Math.sqrt(variance);
    }
}
