package org.relnavbench.nav.internal.carrier;

import static org.relnavbench.nav.internal.math.Statistics.square;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.internal.carrier.Unknown.Kind;
import org.relnavbench.nav.internal.math.NoiseLevel;
import org.relnavbench.nav.internal.math.SquareRootFilter;
import org.relnavbench.nav.internal.math.SquareRootFilter.Term;
import org.relnavbench.nav.internal.ranging.PairedFixes;

/**
 * How single differences depend on the unknowns. The slowly varying errors are unknowns of unit variance, scaled here,
 * so that the differential ionosphere grows with the separation and vanishes with it.
 */
final class MeasurementModel {
    /** The vertical delay acts through the difference of the two receivers' elevations. */
    private static final double VERTICAL_IONOSPHERE_METERS = 2;

    private static final double VERTICAL_SECONDS = 1500;

    /** The vertical delay's change over the separation: shared by all satellites, and each one's own. */
    private static final double SHARED_GRADIENT = 1e-6;

    private static final double SHARED_GRADIENT_SECONDS = 600;
    private static final double OWN_GRADIENT = 0.7e-6;
    private static final double OWN_GRADIENT_SECONDS = 300;

    /** On the ground, reflections make part of the code's error last; in the code's standard deviations. */
    private static final double MULTIPATH_SHARE = 0.7;

    private static final double MULTIPATH_SECONDS = 60;

    /** The error of the chaser's own velocity, which bridges the receivers' sampling instants. */
    private static final double CHASER_VELOCITY_ERROR_MPS = 0.05;

    private final Map<Observable, NoiseLevel> levels = new EnumMap<>(Observable.class);

    NoiseLevel level(Observable observable) {
        return levels.computeIfAbsent(observable, unused -> new NoiseLevel());
    }

    /** Lets the slowly varying errors drift for the time since the last update. */
    static void age(SquareRootFilter<Unknown> filter, double seconds) {
        for (Unknown unknown : filter.unknowns()) {
            double lifetime = switch (unknown.kind()) {
                case VERTICAL_IONOSPHERE -> VERTICAL_SECONDS;
                case IONOSPHERE_GRADIENT -> SHARED_GRADIENT_SECONDS;
                case SLANT_IONOSPHERE -> OWN_GRADIENT_SECONDS;
                case CODE_MULTIPATH -> MULTIPATH_SECONDS;
                default -> 0;
            };
            if (lifetime > 0) {
                filter.decay(unknown, Math.exp(-seconds / lifetime));
            }
        }
    }

    /** The measurements of a pair. The slowly varying errors that they need are added to the filter. */
    List<Measurement> measurements(
            SquareRootFilter<Unknown> filter, PairedFixes pair, List<CommonSatellite> satellites, double separation) {
        List<Measurement> measurements = new ArrayList<>();
        for (CommonSatellite satellite : satellites) {
            for (Observable observable : Observable.values()) {
                if (Double.isNaN(satellite.value(observable))) {
                    continue;
                }
                double variance = observable.nominalVariance()
                        * level(observable).varianceFactor()
                        * (satellite.chaser().noiseFactor() + satellite.target().noiseFactor());
                List<Term<Unknown>> errors = slowErrors(satellite, observable, separation);
                if (observable == Observable.CODE && !pair.inOrbit()) {
                    errors.add(new Term<>(
                            new Unknown(Kind.CODE_MULTIPATH, satellite.prn()), MULTIPATH_SHARE * Math.sqrt(variance)));
                }
                errors.stream()
                        .filter(term -> !filter.has(term.unknown()))
                        .forEach(term -> filter.reset(term.unknown(), 0, 1));
                measurements.add(new Measurement(
                        observable,
                        satellite.prn(),
                        terms(satellite, observable, errors),
                        satellite.value(observable),
                        variance + square(CHASER_VELOCITY_ERROR_MPS * pair.skewSeconds())));
            }
        }
        return measurements;
    }

    private static List<Term<Unknown>> terms(
            CommonSatellite satellite, Observable observable, List<Term<Unknown>> errors) {
        List<Unknown> vector = observable == Observable.DOPPLER ? Unknown.VELOCITY : Unknown.POSITION;
        Vector3 sight = satellite.target().lineOfSight();
        List<Term<Unknown>> terms = new ArrayList<>(errors);
        terms.add(new Term<>(vector.get(0), -sight.x()));
        terms.add(new Term<>(vector.get(1), -sight.y()));
        terms.add(new Term<>(vector.get(2), -sight.z()));
        terms.add(new Term<>(observable.clock(), 1));
        if (observable == Observable.CARRIER) {
            terms.add(new Term<>(Unknown.ambiguity(satellite.prn()), 1));
        }
        return terms;
    }

    private static List<Term<Unknown>> slowErrors(CommonSatellite satellite, Observable observable, double separation) {
        List<Term<Unknown>> terms = new ArrayList<>();
        if (observable != Observable.DOPPLER) {
            // The ionosphere delays the code and advances the carrier.
            double sign = observable == Observable.CODE ? 1 : -1;
            double mapping = satellite.target().ionosphereMapping();
            terms.add(new Term<>(
                    new Unknown(Kind.VERTICAL_IONOSPHERE, 0),
                    sign
                            * VERTICAL_IONOSPHERE_METERS
                            * (mapping - satellite.chaser().ionosphereMapping())));
            terms.add(new Term<>(
                    new Unknown(Kind.IONOSPHERE_GRADIENT, 0), sign * SHARED_GRADIENT * separation * mapping));
            terms.add(new Term<>(
                    new Unknown(Kind.SLANT_IONOSPHERE, satellite.prn()), sign * OWN_GRADIENT * separation * mapping));
        }
        return terms;
    }
}
