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
import org.relnavbench.nav.internal.ranging.IonosphereLevel;
import org.relnavbench.nav.internal.ranging.PairedFixes;

/**
 * How single differences depend on the unknowns. The slowly varying errors are unknowns of unit variance, scaled here,
 * so that the differential ionosphere grows with the separation and vanishes with it.
 */
final class MeasurementModel {
    /** The vertical delay acts through the difference of the two receivers' elevations. */
    private static final double VERTICAL_SECONDS = 1500;

    /** With no ionosphere at all, these unknowns still take up the broadcast orbits' errors over the separation. */
    private static final double SMALLEST_VERTICAL_METERS = 0.3;

    /** The share by which it changes over a metre of separation: common to all satellites, and each one's own. */
    private static final double SHARED_GRADIENT = 0.3e-6;

    private static final double SHARED_GRADIENT_SECONDS = 600;
    private static final double OWN_GRADIENT = 0.15e-6;
    private static final double OWN_GRADIENT_SECONDS = 300;

    /** One ground antenna's lasting error from reflections. Taken for noise, it would average away into a wrong fix. */
    private static final double CODE_MULTIPATH_METERS = 0.3;

    private static final double CARRIER_MULTIPATH_METERS = 0.002;
    private static final double MULTIPATH_SECONDS = 200;

    private static final double CHASER_POSITION_SECONDS = 60;

    private final Map<Observable, NoiseLevel> levels = new EnumMap<>(Observable.class);

    private final IonosphereLevel ionosphere = new IonosphereLevel();

    NoiseLevel level(Observable observable) {
        return levels.computeIfAbsent(observable, unused -> new NoiseLevel());
    }

    /** Lets the slowly varying errors drift for the time since the last update. */
    static void age(SquareRootFilter<Unknown> filter, double seconds) {
        for (Unknown unknown : filter.unknowns()) {
            double lifetime = switch (unknown.kind()) {
                case CHASER_POSITION -> CHASER_POSITION_SECONDS;
                case VERTICAL_IONOSPHERE -> VERTICAL_SECONDS;
                case IONOSPHERE_GRADIENT -> SHARED_GRADIENT_SECONDS;
                case SLANT_IONOSPHERE -> OWN_GRADIENT_SECONDS;
                case CODE_MULTIPATH, CARRIER_MULTIPATH -> MULTIPATH_SECONDS;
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
        ionosphere.observe(pair);
        List<Measurement> measurements = new ArrayList<>();
        for (Observable observable : Observable.values()) {
            for (CommonSatellite satellite : satellites) {
                if (Double.isNaN(satellite.value(observable))) {
                    continue;
                }
                double factor =
                        satellite.chaser().noiseFactor() + satellite.target().noiseFactor();
                double variance =
                        observable.nominalVariance() * level(observable).varianceFactor() * factor;
                List<Term<Unknown>> errors = ionosphere(satellite, observable, separation);
                if (observable == Observable.CARRIER) {
                    errors.addAll(chaserPosition(satellite, pair.chaser().sigmaMeters()));
                }
                if (observable != Observable.DOPPLER && !pair.inOrbit()) {
                    errors.add(multipath(observable, satellite.prn(), factor));
                }
                for (Term<Unknown> error : errors) {
                    if (!filter.has(error.unknown())) {
                        filter.reset(error.unknown(), 0, 1);
                    }
                }
                measurements.add(new Measurement(
                        observable,
                        satellite.prn(),
                        terms(satellite, observable, errors),
                        satellite.value(observable),
                        variance + square(pair.skewErrorMeters())));
            }
        }
        return measurements;
    }

    /** Moving both receivers alike changes a difference only as far as their lines of sight differ: 1 mm a metre at 20 km. */
    private static List<Term<Unknown>> chaserPosition(CommonSatellite satellite, double sigmaMeters) {
        Vector3 effect = satellite
                .chaser()
                .lineOfSight()
                .minus(satellite.target().lineOfSight())
                .times(sigmaMeters);
        return List.of(
                new Term<>(new Unknown(Kind.CHASER_POSITION, 0), effect.x()),
                new Term<>(new Unknown(Kind.CHASER_POSITION, 1), effect.y()),
                new Term<>(new Unknown(Kind.CHASER_POSITION, 2), effect.z()));
    }

    /** A noisy receiver gets more, but a quiet one no less: its noise is low because it smooths, which hides multipath. */
    private Term<Unknown> multipath(Observable observable, int prn, double noiseFactor) {
        double scale = Math.sqrt(noiseFactor * Math.max(1, level(observable).varianceFactor()));
        return observable == Observable.CODE
                ? new Term<>(new Unknown(Kind.CODE_MULTIPATH, prn), CODE_MULTIPATH_METERS * scale)
                : new Term<>(new Unknown(Kind.CARRIER_MULTIPATH, prn), CARRIER_MULTIPATH_METERS * scale);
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

    private List<Term<Unknown>> ionosphere(CommonSatellite satellite, Observable observable, double separation) {
        List<Term<Unknown>> terms = new ArrayList<>();
        if (observable != Observable.DOPPLER) {
            // The ionosphere delays the code and advances the carrier.
            double vertical = (observable == Observable.CODE ? 1 : -1)
                    * Math.max(SMALLEST_VERTICAL_METERS, ionosphere.verticalMeters());
            double mapping = satellite.target().ionosphereMapping();
            double mappingDifference = mapping - satellite.chaser().ionosphereMapping();
            terms.add(new Term<>(new Unknown(Kind.VERTICAL_IONOSPHERE, 0), vertical * mappingDifference));
            terms.add(new Term<>(
                    new Unknown(Kind.IONOSPHERE_GRADIENT, 0), vertical * SHARED_GRADIENT * separation * mapping));
            terms.add(new Term<>(
                    new Unknown(Kind.SLANT_IONOSPHERE, satellite.prn()),
                    vertical * OWN_GRADIENT * separation * mapping));
        }
        return terms;
    }
}
