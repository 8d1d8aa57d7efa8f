package org.relnavbench.nav.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HillClohessyWiltshireTest {
    private static final double MEAN_MOTION = 1.08e-3;
    private static final HillClohessyWiltshire MODEL = new HillClohessyWiltshire(new ThrustPlan());

    /** Equation 9 of Shim et al. 2020. */
    private static final class Equations implements OrdinaryDifferentialEquation {
        @Override
        public int getDimension() {
            return 6;
        }

        @Override
        public double[] computeDerivatives(double time, double[] s) {
            double n = MEAN_MOTION;
            return new double[] {s[3], s[4], s[5], 3 * n * n * s[0] + 2 * n * s[4], -2 * n * s[3], -n * n * s[2]};
        }
    }

    @Property(seed = "1", tries = 30)
    void theClosedFormSolvesTheEquations(@ForAll long seed) {
        Random random = new Random(seed);
        double[] start = random.doubles(6, -1, 1).toArray();
        double seconds = random.nextDouble(10, 6000);
        double[] integrated = new ClassicalRungeKuttaIntegrator(5)
                .integrate(new Equations(), new ODEState(0, start), seconds)
                .getPrimaryState();
        SimpleMatrix closed =
                HillClohessyWiltshire.transition(MEAN_MOTION, seconds).mult(new SimpleMatrix(start));
        assertThat(closed.getDDRM().getData()).containsExactly(integrated, within(1e-5));
    }

    /** A frame that mixed up ECEF, inertial and LVLH velocities would be 20 m off after 10 s. */
    @ParameterizedTest
    @CsvSource({"10, 0.02", "600, 10"})
    void followsTheRealGracePairWithinItsOwnSigma(int seconds, double largestErrorMeters) throws IOException {
        List<RelativeState> truth = GracePair.states();
        int rows = seconds / GracePair.STEP_SECONDS;
        int close = 0;
        for (int row = 0; row + rows < truth.size(); row += 37) {
            RelativeState later = truth.get(row + rows);
            RelativeState predicted = new Coast<>(MODEL, truth.get(row)).at(later.time());
            double error = predicted.position().minus(later.position()).norm();
            assertThat(error).isLessThan(3 * predicted.positionSigmaMeters());
            if (later.position().norm() < 3000) {
                assertThat(error).isLessThan(largestErrorMeters);
                close++;
            }
        }
        assertThat(close).isGreaterThan(10);
    }

    @Test
    void aCoastDoesNotDependOnWhatWasAskedBefore() throws IOException {
        RelativeState start = GracePair.states().get(0);
        Coast<RelativeState> asked = new Coast<>(MODEL, start);
        for (int second : new int[] {3, 47, 900, 12, 333}) {
            asked.at(start.time().plusSeconds(second));
        }
        assertThat(asked.at(start.time().plusSeconds(500)).position())
                .isEqualTo(new Coast<>(MODEL, start)
                        .at(start.time().plusSeconds(500))
                        .position());
    }
}
