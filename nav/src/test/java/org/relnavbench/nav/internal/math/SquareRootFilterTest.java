package org.relnavbench.nav.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.relnavbench.nav.internal.math.SquareRootFilter.Term;

class SquareRootFilterTest {
    private record Key(int number) implements SquareRootFilter.Name {}

    private static final Key FIRST = new Key(0);
    private static final Key SECOND = new Key(1);
    private static final Key THIRD = new Key(2);

    @Property(seed = "1", tries = 50)
    void agreesWithTheTextbookEquations(@ForAll long seed, @ForAll @IntRange(min = 1, max = 11) int size) {
        List<Key> all = IntStream.range(0, size).mapToObj(Key::new).toList();
        Random random = new Random(seed);
        SquareRootFilter<Key> filter = new SquareRootFilter<>();
        filter.reset(new Key(99), 5, 2);
        all.forEach(unknown -> filter.reset(unknown, 0, 1));
        filter.remove(new Key(99));
        SimpleMatrix state = new SimpleMatrix(size, 1);
        SimpleMatrix covariance = SimpleMatrix.identity(size);
        for (int step = 0; step < 20; step++) {
            SimpleMatrix transition =
                    SimpleMatrix.random_DDRM(size, size, -1.4, 1.4, random).divide(Math.sqrt(size));
            SimpleMatrix noiseRoot = SimpleMatrix.random_DDRM(size, 2, -1, 1, random);
            SimpleMatrix singularNoise = noiseRoot.mult(noiseRoot.transpose());
            state = transition.mult(state);
            covariance = Matrices.transform(transition, covariance).plus(singularNoise);
            filter.propagate(all, state, transition, singularNoise);

            SimpleMatrix design = SimpleMatrix.random_DDRM(1, size, -1, 1, random);
            double measured = random.nextGaussian();
            SimpleMatrix gain = covariance
                    .mult(design.transpose())
                    .divide(Matrices.transform(design, covariance).get(0) + 0.3);
            state = state.plus(measured - design.mult(state).get(0), gain);
            covariance = covariance.minus(gain.mult(design).mult(covariance));
            filter.update(
                    all.stream().map(i -> new Term<>(i, design.get(i.number()))).toList(), measured, 0.3);
            filter.compress();
            assertThat(all.stream().mapToDouble(filter::value).toArray())
                    .containsExactly(state.getDDRM().getData(), within(1e-7));
        }
        assertThat(filter.covarianceOf(all).minus(covariance).normF()).isLessThan(1e-7);
    }

    @Test
    void aConstraintHoldsExactlyAndLeavesNoVariance() {
        SquareRootFilter<Key> filter = new SquareRootFilter<>();
        filter.reset(FIRST, 0, 3);
        filter.reset(SECOND, 0, 4);
        filter.reset(THIRD, 7, 1);
        List<Term<Key>> difference = List.of(new Term<>(FIRST, 1), new Term<>(SECOND, -1));
        filter.update(difference, 25, 0);
        assertThat(new double[] {filter.value(FIRST), filter.value(SECOND), filter.value(THIRD)})
                .containsExactly(new double[] {9, -16, 7}, within(1e-12));
        assertThat(filter.covariance(List.of(difference))[0][0]).isCloseTo(0, within(1e-24));
        assertThat(filter.covarianceOf(List.of(FIRST, THIRD)).getDDRM().getData())
                .containsExactly(new double[] {9 * 16 / 25.0, 0, 0, 1}, within(1e-12));
    }

    /** The covariance form would subtract 1e12 from 1e12 to find 1e-8. */
    @Test
    void keepsATenthOfAMillimetreBesideAThousandKilometres() {
        SquareRootFilter<Key> filter = new SquareRootFilter<>();
        filter.reset(FIRST, 0, 1e6);
        filter.reset(SECOND, 0, 1e6);
        List<Term<Key>> difference = List.of(new Term<>(FIRST, 1), new Term<>(SECOND, -1));
        filter.update(difference, 3, 1e-8);
        filter.update(difference, 3.0002, 1e-8);
        assertThat(filter.value(difference)).isCloseTo(3.0001, within(1e-8));
        assertThat(filter.covariance(List.of(difference))[0][0]).isCloseTo(0.5e-8, withinPercentage(0.1));
    }
}
