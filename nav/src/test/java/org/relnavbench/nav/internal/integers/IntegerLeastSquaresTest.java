package org.relnavbench.nav.internal.integers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.orekit.estimation.measurements.gnss.IntegerLeastSquareSolution;
import org.orekit.estimation.measurements.gnss.ModifiedLambdaMethod;

class IntegerLeastSquaresTest {
    /** Like one epoch's: three wide directions from the position, and a little noise on each. */
    private static RealMatrix root(Random random, int size, double wideCycles) {
        RealMatrix root = MatrixUtils.createRealMatrix(size, size + 3);
        for (int row = 0; row < size; row++) {
            root.setEntry(row, row, 0.03);
            for (int axis = 0; axis < 3; axis++) {
                root.setEntry(row, size + axis, wideCycles * random.nextGaussian());
            }
        }
        return root;
    }

    private static long[] best(IntegerLeastSquares.Candidates candidates, int size) {
        return IntStream.range(0, size).mapToLong(candidates::best).toArray();
    }

    /** With its modified method: the plain one finds the same best vector, but at times misses the runner-up. */
    @Property(seed = "1")
    void agreesWithOrekit(@ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
        Random random = new Random(seed);
        RealMatrix root = root(random, size, 2);
        RealMatrix covariance = root.multiplyTransposed(root);
        double[] floats = random.doubles(size, -1e4, 1e4).toArray();
        IntegerLeastSquareSolution[] expected = new ModifiedLambdaMethod()
                .solveILS(2, floats, IntStream.range(0, size).toArray(), covariance);
        IntegerLeastSquares.Candidates ours = IntegerLeastSquares.solve(floats, covariance.getData());
        assertThat(best(ours, size)).isEqualTo(expected[0].getSolution());
        assertThat(ours.misfit()).isCloseTo(expected[0].getSquaredDistance(), withinPercentage(0.01));
        assertThat(ours.runnerUpMisfit()).isCloseTo(expected[1].getSquaredDistance(), withinPercentage(0.01));
    }

    @Test
    void theSuccessRateIsATightLowerBound() {
        Random random = new Random(2);
        RealMatrix root = root(random, 6, 0.6);
        double[][] covariance = root.multiplyTransposed(root).getData();
        int trials = 20_000;
        int right = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] floats = root.operate(IntStream.range(0, 9)
                    .mapToDouble(i -> random.nextGaussian())
                    .toArray());
            IntegerLeastSquares.Candidates candidates = IntegerLeastSquares.solve(floats, covariance);
            right += IntStream.range(0, 6).allMatch(i -> candidates.best(i) == 0) ? 1 : 0;
        }
        double predicted = IntegerLeastSquares.solve(new double[6], covariance).successRate();
        assertThat(predicted).isBetween(0.3, 0.97);
        assertThat((double) right / trials).isBetween(predicted - 0.01, predicted + 0.06);
    }

    @Test
    void aCovarianceThatIsNotPositiveGivesNothing() {
        assertThat(IntegerLeastSquares.solve(new double[2], new double[][] {{1, 2}, {2, 1}}))
                .isNull();
    }
}
