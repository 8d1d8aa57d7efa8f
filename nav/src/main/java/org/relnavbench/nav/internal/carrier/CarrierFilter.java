package org.relnavbench.nav.internal.carrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.internal.dynamics.Coast;
import org.relnavbench.nav.internal.dynamics.PerturbedOrbits;
import org.relnavbench.nav.internal.dynamics.Prediction;
import org.relnavbench.nav.internal.dynamics.RelativeMotion;
import org.relnavbench.nav.internal.math.Matrices;
import org.relnavbench.nav.internal.math.SquareRootFilter;
import org.relnavbench.nav.internal.math.Statistics;
import org.relnavbench.nav.internal.ranging.PairedFixes;
import org.relnavbench.nav.internal.ranging.Sighting;

/** A Kalman filter on single-differenced code, carrier and Doppler, which takes each pair at the pair's own time. */
public final class CarrierFilter {
    /** Below this many common satellites the differences say nothing, as the clocks take up one. */
    private static final int FEWEST_SATELLITES = 2;

    private static final double FIRST_POSITION_SIGMA_METERS = 50;
    private static final double FIRST_SPEED_SIGMA_MPS = 10;
    private static final double FIRST_SPEED_SIGMA_PER_METER = 2e-3;
    private static final double CLOCK_SIGMA_METERS = 100;

    /** Past this a prediction is worth nothing beside the stand-alone fixes, and only strains the arithmetic. */
    private static final double LARGEST_USEFUL_SIGMA_METERS = 1000;

    /** Integers in poor geometry are right, but "fixed" promises centimetres. */
    private static final double LARGEST_FIXED_SIGMA_METERS = 0.05;

    private final MeasurementModel model = new MeasurementModel();
    private SquareRootFilter<Unknown> filter = new SquareRootFilter<>();
    private final Ambiguities ambiguities = new Ambiguities();
    private Tracks tracks = new Tracks();
    private @Nullable PairedFixes previous;

    /** Null, with nothing changed, if the pair has too few common satellites. */
    public @Nullable CarrierUpdate update(PairedFixes pair, RelativeMotion<Prediction> motion) {
        Vector3 fromFixes = pair.target().position().minus(pair.chaserMotion().position());
        int common = 0;
        for (Sighting seen : pair.chaser().sightings()) {
            common += pair.target().sighting(seen.prn()) == null ? 0 : 1;
        }
        if (common < FEWEST_SATELLITES) {
            return null;
        }
        PairedFixes before = previous;
        List<CommonSatellite> satellites = null;
        if (before != null && before.inOrbit() == pair.inOrbit()) {
            predict(before, pair, motion);
            double sigma = positionSigmaMeters(filter);
            Vector3 predicted = Matrices.vector(motionValues(filter), 0);
            if (!(sigma < LARGEST_USEFUL_SIGMA_METERS)) {
                startMotion(pair, fromFixes);
            }
            // The troposphere of a site that is metres too high is millimetres wrong.
            boolean trusted = sigma < 1 && predicted.minus(fromFixes).norm() < FIRST_POSITION_SIGMA_METERS;
            satellites = correct(pair, before, trusted ? predicted : fromFixes);
        }
        if (satellites == null) {
            filter = new SquareRootFilter<>();
            tracks = new Tracks();
            // A measurement costs less the earlier its unknowns stand in the filter, and each has a clock.
            for (Observable observable : Observable.values()) {
                filter.reset(observable.clock(), 0, CLOCK_SIGMA_METERS);
            }
            startMotion(pair, fromFixes);
            satellites = correct(pair, null, fromFixes);
        }
        previous = satellites == null ? null : pair;
        return satellites == null ? null : result(pair, satellites);
    }

    private void startMotion(PairedFixes pair, Vector3 position) {
        Vector3 velocity = pair.targetVelocity() == null
                ? Vector3.ZERO
                : pair.targetVelocity().value().minus(pair.chaserMotion().velocity());
        SimpleMatrix values = Matrices.column(position, velocity);
        double positionSigma = FIRST_POSITION_SIGMA_METERS
                + pair.chaser().sigmaMeters()
                + pair.target().sigmaMeters();
        for (int axis = 0; axis < 3; axis++) {
            filter.reset(Unknown.POSITION.get(axis), values.get(axis), positionSigma);
            filter.reset(
                    Unknown.VELOCITY.get(axis),
                    values.get(3 + axis),
                    FIRST_SPEED_SIGMA_MPS + FIRST_SPEED_SIGMA_PER_METER * position.norm());
            filter.reset(
                    Unknown.ACCELERATION.get(axis),
                    0,
                    PerturbedOrbits.accelerationSigmaMps2(pair.chaser().position()));
        }
    }

    private void predict(PairedFixes before, PairedFixes pair, RelativeMotion<Prediction> motion) {
        Prediction origin = Prediction.origin(before.time(), before.chaserMotion(), motionValues(filter));
        Prediction predicted = new Coast<>(motion, origin).at(pair.time());
        filter.propagate(Unknown.MOTION, predicted.values(), predicted.transition(), predicted.noise());
        MeasurementModel.age(filter, pair.time().secondsSince(before.time()));
    }

    /** Takes the pair's measurements, and returns its satellites; null if they cannot be reconciled with the filter. */
    private @Nullable List<CommonSatellite> correct(
            PairedFixes pair, @Nullable PairedFixes before, Vector3 separation) {
        List<CommonSatellite> satellites = CommonSatellite.of(pair, before, separation);
        int continuing = tracks.follow(filter, satellites, pair.time());
        List<Measurement> measurements = model.measurements(filter, pair, satellites, separation.norm());
        startClocksAndAmbiguities(measurements);
        filter.compress();
        double interval = before == null ? 0 : pair.time().secondsSince(before.time());
        List<Measurement> sound = new FaultScreen(filter, model, measurements, interval, continuing).screen();
        if (sound == null) {
            return null;
        }
        for (Measurement each : sound) {
            filter.update(each.terms(), each.value(), each.variance());
        }
        return satellites;
    }

    /** Each starts near its value, as clocks are hundreds of kilometres and their uncertainty must stay modest. */
    private void startClocksAndAmbiguities(List<Measurement> measurements) {
        double sigma = CLOCK_SIGMA_METERS + 10 * positionSigmaMeters(filter);
        List<Measurement> newCarriers = new ArrayList<>();
        for (Observable observable : Observable.values()) {
            filter.reset(observable.clock(), 0, sigma);
            double[] offsets = new double[measurements.size()];
            int count = 0;
            for (Measurement measurement : measurements) {
                if (measurement.observable() != observable) {
                    continue;
                }
                if (observable == Observable.CARRIER && !filter.has(Unknown.ambiguity(measurement.prn()))) {
                    newCarriers.add(measurement);
                } else {
                    offsets[count++] = measurement.value() - filter.value(measurement.terms());
                }
            }
            filter.reset(observable.clock(), Statistics.median(Arrays.copyOf(offsets, count)), sigma);
        }
        newCarriers.forEach(carrier -> Ambiguities.restart(filter, carrier));
    }

    private CarrierUpdate result(PairedFixes pair, List<CommonSatellite> satellites) {
        SquareRootFilter<Unknown> fixed = ambiguities.fix(filter, tracks.integerAmbiguities(), !pair.inOrbit());
        SquareRootFilter<Unknown> best = fixed == null ? filter : fixed;
        return new CarrierUpdate(
                Prediction.origin(pair.time(), pair.chaserMotion(), motionValues(best)),
                best.covarianceOf(Unknown.MOTION),
                fixed != null && positionSigmaMeters(fixed) <= LARGEST_FIXED_SIGMA_METERS,
                satellites.size());
    }

    private static SimpleMatrix motionValues(SquareRootFilter<Unknown> filter) {
        double[] values = new double[Unknown.MOTION.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = filter.value(Unknown.MOTION.get(i));
        }
        return new SimpleMatrix(values);
    }

    private static double positionSigmaMeters(SquareRootFilter<Unknown> filter) {
        return Math.sqrt(filter.covarianceOf(Unknown.POSITION).trace());
    }
}
