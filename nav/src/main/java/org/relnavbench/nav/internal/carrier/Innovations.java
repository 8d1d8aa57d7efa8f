package org.relnavbench.nav.internal.carrier;

import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.relnavbench.nav.internal.math.SquareRootFilter;
import org.relnavbench.nav.internal.math.SquareRootFilter.Term;

/** How a whole epoch's measurements differ from the filter's prediction, and the evidence in that for each fault. */
final class Innovations {
    private final List<Measurement> measurements;
    private final SimpleMatrix information;
    private final SimpleMatrix weighted;
    private final double chiSquare;

    Innovations(SquareRootFilter<Unknown> filter, List<Measurement> measurements) {
        this.measurements = measurements;
        information =
                filter.covariance(measurements.stream().map(Measurement::terms).toList());
        SimpleMatrix innovations = new SimpleMatrix(measurements.size(), 1);
        for (int i = 0; i < measurements.size(); i++) {
            Measurement measurement = measurements.get(i);
            information.set(i, i, information.get(i, i) + measurement.variance());
            innovations.set(i, measurement.value() - filter.value(measurement.terms()));
        }
        if (!CommonOps_DDRM.invertSPD(information.getDDRM(), information.getDDRM())) {
            information.fill(Double.NaN);
        }
        weighted = information.mult(innovations);
        chiSquare = weighted.dot(innovations);
    }

    /** NaN if the filter's covariance has broken down. */
    double chiSquare() {
        return chiSquare;
    }

    /** The squared residual of one measurement against the prediction and all the others, in its variance. */
    double surprise(int index) {
        return weighted.get(index) * weighted.get(index) / information.get(index, index);
    }

    /** The share of that variance that is the measurement's own noise; near 0 if nothing checks the measurement. */
    double redundancy(int index) {
        return information.get(index, index) * measurements.get(index).variance();
    }

    /** Twice the log of the likelihood ratio for the manoeuvre against none. */
    double evidence(Manoeuvre manoeuvre) {
        List<List<Term<Unknown>>> noises = manoeuvre.noises();
        SimpleMatrix effects = new SimpleMatrix(measurements.size(), noises.size());
        for (int column = 0; column < noises.size(); column++) {
            for (int row = 0; row < measurements.size(); row++) {
                effects.set(row, column, effect(measurements.get(row), noises.get(column)));
            }
        }
        SimpleMatrix seen = effects.transpose().mult(weighted);
        SimpleMatrix normal =
                effects.transpose().mult(information).mult(effects).plus(SimpleMatrix.identity(noises.size()));
        return seen.dot(normal.solve(seen)) - Math.log(normal.determinant());
    }

    private static double effect(Measurement measurement, List<Term<Unknown>> noise) {
        double effect = 0;
        for (Term<Unknown> moved : noise) {
            for (Term<Unknown> term : measurement.terms()) {
                effect += term.unknown().equals(moved.unknown()) ? term.coefficient() * moved.coefficient() : 0;
            }
        }
        return effect;
    }
}
