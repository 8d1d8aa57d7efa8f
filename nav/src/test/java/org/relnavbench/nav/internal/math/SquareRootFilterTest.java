package org.relnavbench.nav.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.relnavbench.nav.internal.math.SquareRootFilter.Term;

class SquareRootFilterTest {
    private static final List<Integer> ALL = List.of(0, 1, 2, 3);

    @Property(seed = "1", tries = 50)
    void agreesWithTheTextbookEquations(@ForAll long seed) {
        Random random = new Random(seed);
        SquareRootFilter<Integer> filter = new SquareRootFilter<>();
        filter.reset(9, 5, 2);
        ALL.forEach(unknown -> filter.reset(unknown, 0, 1));
        filter.remove(9);
        SimpleMatrix state = new SimpleMatrix(4, 1);
        SimpleMatrix covariance = SimpleMatrix.identity(4);
        for (int step = 0; step < 20; step++) {
            SimpleMatrix transition = SimpleMatrix.random_DDRM(4, 4, -0.7, 0.7, random);
            SimpleMatrix noiseRoot = SimpleMatrix.random_DDRM(4, 2, -1, 1, random);
            SimpleMatrix singularNoise = noiseRoot.mult(noiseRoot.transpose());
            state = transition.mult(state);
            covariance = Matrices.transform(transition, covariance).plus(singularNoise);
            filter.propagate(ALL, state, transition, singularNoise);

            SimpleMatrix design = SimpleMatrix.random_DDRM(1, 4, -1, 1, random);
            double measured = random.nextGaussian();
            SimpleMatrix gain = covariance
                    .mult(design.transpose())
                    .divide(Matrices.transform(design, covariance).get(0) + 0.3);
            state = state.plus(measured - design.mult(state).get(0), gain);
            covariance = covariance.minus(gain.mult(design).mult(covariance));
            filter.update(ALL.stream().map(i -> new Term<>(i, design.get(i))).toList(), measured, 0.3);
            filter.compress();
            assertThat(ALL.stream().mapToDouble(filter::value).toArray())
                    .containsExactly(state.getDDRM().getData(), within(1e-7));
        }
        assertThat(filter.covarianceOf(ALL).minus(covariance).normF()).isLessThan(1e-7);
    }

    @Test
    void aConstraintHoldsExactlyAndLeavesNoVariance() {
        SquareRootFilter<Integer> filter = new SquareRootFilter<>();
        filter.reset(0, 0, 3);
        filter.reset(1, 0, 4);
        filter.reset(2, 7, 1);
        List<Term<Integer>> difference = List.of(new Term<>(0, 1), new Term<>(1, -1));
        filter.update(difference, 25, 0);
        assertThat(new double[] {filter.value(0), filter.value(1), filter.value(2)})
                .containsExactly(new double[] {9, -16, 7}, within(1e-12));
        assertThat(filter.covariance(List.of(difference))[0][0]).isCloseTo(0, within(1e-24));
        assertThat(filter.covarianceOf(List.of(0, 2)).getDDRM().getData())
                .containsExactly(new double[] {9 * 16 / 25.0, 0, 0, 1}, within(1e-12));
    }

    /** The covariance form would subtract 1e12 from 1e12 to find 1e-8. */
    @Test
    void keepsATenthOfAMillimetreBesideAThousandKilometres() {
        SquareRootFilter<Integer> filter = new SquareRootFilter<>();
        filter.reset(0, 0, 1e6);
        filter.reset(1, 0, 1e6);
        List<Term<Integer>> difference = List.of(new Term<>(0, 1), new Term<>(1, -1));
        filter.update(difference, 3, 1e-8);
        filter.update(difference, 3.0002, 1e-8);
        assertThat(filter.value(difference)).isCloseTo(3.0001, within(1e-8));
        assertThat(filter.covariance(List.of(difference))[0][0]).isCloseTo(0.5e-8, withinPercentage(0.1));
    }
}
