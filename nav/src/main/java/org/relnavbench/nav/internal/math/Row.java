package org.relnavbench.nav.internal.math;

import org.relnavbench.nav.geometry.Vector3;

/**
 * One satellite's linearised measurement of a position and a clock, or of their rates.
 *
 * @param lineOfSight unit vector from the receiver to the satellite
 * @param residual measured minus modelled, in metres or metres per second
 * @param variance of the residual's own noise
 * @param weight in the fit; not always the inverse of the variance, as the Hatch estimators weight by count
 */
public record Row(int prn, Vector3 lineOfSight, double residual, double variance, double weight) {
    /** A row weighted by the inverse of its variance. */
    public static Row of(int prn, Vector3 lineOfSight, double residual, double variance) {
        return new Row(prn, lineOfSight, residual, variance, 1 / variance);
    }

    /** The single difference of two receivers' rows, as a measurement of this receiver's position. */
    public Row minus(Row other) {
        return of(prn, lineOfSight, residual - other.residual, variance + other.variance);
    }
}
