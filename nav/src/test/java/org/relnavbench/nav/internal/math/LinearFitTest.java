package org.relnavbench.nav.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.relnavbench.nav.geometry.Vector3;

class LinearFitTest {
    private static List<Row> rows(Random random, int count) {
        List<Row> rows = new ArrayList<>();
        for (int prn = 1; prn <= count; prn++) {
            Vector3 sight = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextDouble()).unit();
            double variance = random.nextDouble(0.2, 2);
            rows.add(Row.of(prn, sight, 40 + 7 * sight.x() + Math.sqrt(variance) * random.nextGaussian(), variance));
        }
        return rows;
    }

    @Property(seed = "1")
    void agreesWithHipparchus(@ForAll long seed, @ForAll @IntRange(min = 6, max = 14) int count) {
        List<Row> rows = rows(new Random(seed), count);
        RealMatrix design = MatrixUtils.createRealMatrix(count, 4);
        RealVector values = MatrixUtils.createRealVector(count);
        for (int i = 0; i < count; i++) {
            double scale = Math.sqrt(rows.get(i).weight());
            Vector3 sight = rows.get(i).lineOfSight().times(-scale);
            design.setRow(i, new double[] {sight.x(), sight.y(), sight.z(), scale});
            values.setEntry(i, rows.get(i).residual() * scale);
        }
        LinearFit fit = LinearFit.of(rows);
        assertThat(new double[] {
                    fit.correction().x(), fit.correction().y(), fit.correction().z(), fit.clock()
                })
                .containsExactly(
                        new QRDecomposition(design).getSolver().solve(values).toArray(), within(1e-7));
        RealMatrix covariance =
                MatrixUtils.inverse(design.transposeMultiply(design)).getSubMatrix(0, 2, 0, 2);
        assertThat(fit.covariance().trace()).isCloseTo(covariance.getTrace(), within(1e-7));
    }

    @Property(seed = "2")
    void excludesTheFaultyRowAndNoOther(@ForAll long seed, @ForAll @IntRange(max = 9) int faulty) {
        List<Row> rows = rows(new Random(seed), 10);
        Row good = rows.get(faulty);
        rows.set(faulty, Row.of(good.prn(), good.lineOfSight(), good.residual() + 500, good.variance()));
        LinearFit fit = LinearFit.of(rows).withoutOutliers(5);
        assertThat(fit.rows()).hasSize(9).noneMatch(row -> row.prn() == good.prn());
    }

    @Property(seed = "3")
    void aFaultAmongFiveWidensTheSigmaInstead(@ForAll long seed) {
        List<Row> rows = rows(new Random(seed), 5);
        Row good = rows.get(0);
        rows.set(0, Row.of(good.prn(), good.lineOfSight(), 1e6, good.variance()));
        LinearFit fit = LinearFit.of(rows).withoutOutliers(5);
        assertThat(fit.rows()).hasSize(5);
        assertThat(fit.inflated(1, 5)).isGreaterThan(25);
    }

    @Test
    void satellitesOnOneConeGiveNoFit() {
        List<Row> rows = new ArrayList<>();
        for (int prn = 1; prn <= 6; prn++) {
            rows.add(Row.of(prn, new Vector3(Math.cos(prn), Math.sin(prn), 1).unit(), 0, 1));
        }
        assertThat(LinearFit.of(rows)).isNull();
    }
}
