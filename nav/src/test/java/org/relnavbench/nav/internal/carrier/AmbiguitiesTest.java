package org.relnavbench.nav.internal.carrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relnavbench.nav.gps.GpsSignal.L1_WAVELENGTH_METERS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relnavbench.nav.internal.math.SquareRootFilter;
import org.relnavbench.nav.internal.math.SquareRootFilter.Term;

class AmbiguitiesTest {
    /** Float ambiguities whose true values are 0, as a position with this error and 4 mm of noise leave them. */
    private static SquareRootFilter<Unknown> floats(
            Random random, int satellites, double sigmaMeters, double firstBiasMeters) {
        SquareRootFilter<Unknown> filter = new SquareRootFilter<>();
        double[] error =
                IntStream.range(0, 3).mapToDouble(axis -> random.nextGaussian()).toArray();
        List<List<Term<Unknown>>> byAxis = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int prn = 1; prn <= satellites; prn++) {
            double value = 0.004 * random.nextGaussian() + (prn == 1 ? firstBiasMeters : 0);
            for (int axis = 0; axis < 3; axis++) {
                double effect = sigmaMeters * random.nextDouble(-1, 1);
                value += effect * error[axis];
                byAxis.get(axis).add(new Term<>(Unknown.ambiguity(prn), effect));
            }
            filter.reset(Unknown.ambiguity(prn), value, 0.004);
        }
        byAxis.forEach(filter::disturb);
        return filter;
    }

    private static List<Integer> prns(int satellites) {
        return IntStream.rangeClosed(1, satellites).boxed().toList();
    }

    private static double cycles(SquareRootFilter<Unknown> filter, int prn, int reference) {
        return (filter.value(Unknown.ambiguity(prn)) - filter.value(Unknown.ambiguity(reference)))
                / L1_WAVELENGTH_METERS;
    }

    /** The position's sigma ranges from where nothing can be fixed to where everything can. */
    @ParameterizedTest
    @CsvSource({"false, 0", "true, 20"})
    void wrongFixesAreAsRareAsStated(boolean eager, int mostWrong) {
        Random random = new Random(1);
        int trials = 20_000;
        int accepted = 0;
        int wrong = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<Integer> prns = prns(5 + trial % 5);
            double sigmaMeters = Math.pow(10, random.nextDouble(-1.7, 0.3));
            SquareRootFilter<Unknown> fixed =
                    new Ambiguities().fix(floats(random, prns.size(), sigmaMeters, 0), ambiguities(prns), eager);
            if (fixed != null) {
                accepted++;
                wrong += hasWrongInteger(fixed, prns) ? 1 : 0;
            }
        }
        assertThat(accepted).isBetween(trials / 5, trials * 4 / 5);
        assertThat(wrong).isLessThanOrEqualTo(mostWrong);
    }

    @Test
    void aSatelliteHalfACycleOffIsLeftOutAndTheOthersFixed() {
        SquareRootFilter<Unknown> fixed = new Ambiguities()
                .fix(floats(new Random(1), 8, 0.01, L1_WAVELENGTH_METERS / 2), ambiguities(prns(8)), false);
        assertThat(cycles(fixed, 1, 2)).isBetween(0.4, 0.6);
        assertThat(prns(8).subList(2, 8)).allMatch(prn -> Math.abs(cycles(fixed, prn, 2)) < 1e-9);
    }

    /** Satellites that a partial fix left out stay real numbers, and may be far off. */
    private static boolean hasWrongInteger(SquareRootFilter<Unknown> fixed, List<Integer> prns) {
        return prns.stream()
                .flatMap(prn -> prns.stream().map(reference -> cycles(fixed, prn, reference)))
                .anyMatch(cycles -> Math.abs(cycles) > 0.5 && Math.abs(cycles - Math.rint(cycles)) < 1e-9);
    }

    private static List<Unknown> ambiguities(List<Integer> prns) {
        return prns.stream().map(Unknown::ambiguity).toList();
    }
}
