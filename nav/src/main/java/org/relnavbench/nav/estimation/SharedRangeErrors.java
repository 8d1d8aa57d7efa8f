package org.relnavbench.nav.estimation;

import static org.relnavbench.nav.internal.math.Statistics.square;

import java.util.List;
import org.relnavbench.nav.internal.math.LinearFit;
import org.relnavbench.nav.internal.math.NoiseLevel;
import org.relnavbench.nav.internal.math.Row;
import org.relnavbench.nav.internal.ranging.IonosphereLevel;
import org.relnavbench.nav.internal.ranging.PairedFixes;
import org.relnavbench.nav.internal.ranging.Sighting;

/**
 * The size of the ionospheric and broadcast errors, learnt from stand-alone residuals. They are what a position-domain
 * difference suffers from when the receivers see different satellites.
 */
final class SharedRangeErrors {
    private static final double NOMINAL_VERTICAL_METERS = 0.7;

    private final NoiseLevel level = new NoiseLevel();
    private final IonosphereLevel ionosphere = new IonosphereLevel();

    /**
     * Learns from both receivers' fits, and returns the errors to expect in them.
     *
     * @param noiseFactor by which the rows' own variances are to be scaled
     */
    Differencing.SharedErrors learn(PairedFixes pair, List<LinearFit> fits, double noiseFactor) {
        ionosphere.observe(pair);
        for (LinearFit fit : fits) {
            List<Row> rows = fit.rows();
            double excess = 0;
            double expected = 0;
            for (int i = 0; i < rows.size(); i++) {
                excess += square(fit.postFitResidual(i))
                        - fit.redundancy(i) * rows.get(i).variance() * noiseFactor;
                expected += fit.redundancy(i)
                        * square(NOMINAL_VERTICAL_METERS
                                * mapping(pair, rows.get(i).prn()));
            }
            level.learn(excess / expected * fit.redundancy(), fit.redundancy());
        }
        return new Differencing.SharedErrors(
                prn -> square(NOMINAL_VERTICAL_METERS * mapping(pair, prn)) * level.varianceFactor(),
                prn -> ionosphere.verticalMeters() * mapping(pair, prn));
    }

    private static double mapping(PairedFixes pair, int prn) {
        Sighting sighting = pair.chaser().sighting(prn);
        if (sighting == null) {
            sighting = pair.target().sighting(prn);
        }
        return sighting == null ? 0 : sighting.ionosphereMapping();
    }
}
