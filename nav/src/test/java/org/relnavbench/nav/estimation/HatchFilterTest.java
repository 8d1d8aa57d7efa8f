package org.relnavbench.nav.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.relnavbench.nav.geometry.Vector3;
import org.relnavbench.nav.internal.math.Row;

class HatchFilterTest {
    private final HatchFilter filter = new HatchFilter();

    private static HatchFilter.Sample sample(int prn, double code, double carrier, boolean continuous) {
        return new HatchFilter.Sample(Row.of(prn, Vector3.ZERO, code, 1), code - carrier, continuous);
    }

    /** Five satellites at rest; the first one's code and carrier are as given. */
    private List<Row> step(double code, double carrier, double codeClock) {
        return filter.smooth(IntStream.rangeClosed(1, 5)
                .mapToObj(prn -> sample(prn, codeClock + (prn == 1 ? code : 0), prn == 1 ? carrier : 0, true))
                .toList());
    }

    private void settle() {
        IntStream.range(0, 30).forEach(i -> step(0, 0, 0));
    }

    @Property(seed = "1", tries = 30)
    void followsEquationOneOfThePaper(@ForAll long seed) {
        Random random = new Random(seed);
        double smoothed = 0;
        double lastCarrier = 0;
        HatchFilter fresh = new HatchFilter();
        for (int k = 1; k <= 60; k++) {
            double code = 700.0 * k + random.nextDouble(-1, 1);
            double carrier = 700.0 * k - 12_345;
            int count = Math.min(k, 20);
            smoothed = (count - 1.0) / count * (smoothed + carrier - lastCarrier) + code / count;
            lastCarrier = carrier;
            Row row = fresh.smooth(List.of(sample(1, code, carrier, true))).get(0);
            assertThat(row.residual()).isCloseTo(smoothed, within(1e-8));
            assertThat(row.weight()).isEqualTo(count);
        }
    }

    @Test
    void theSteadyVarianceIsOneOverTwoKMinusOne() {
        IntStream.range(0, 300).forEach(i -> step(0, 0, 0));
        assertThat(step(0, 0, 0).get(0).variance()).isCloseTo(1.0 / 39, within(1e-9));
    }

    @Test
    void restartsAfterASlipAndAfterAnAbsence() {
        settle();
        assertThat(filter.smooth(List.of(sample(1, 0, 1, false), sample(2, 0, 0, true))))
                .extracting(Row::weight)
                .containsExactly(1.0, 20.0);
        assertThat(step(0, 1, 0)).extracting(Row::weight).containsExactly(2.0, 20.0, 1.0, 1.0, 1.0);
    }

    @Test
    void aMillisecondInTheCodeAloneCostsNothing() {
        settle();
        assertThat(step(0, 0, 299_792.458)).hasSize(5).allSatisfy(row -> {
            assertThat(row.residual()).isCloseTo(299_792.458, within(1e-6));
            assertThat(row.weight()).isEqualTo(20);
        });
    }

    @Test
    void aCodeOutlierIsLeftOutAndTheMeanKept() {
        settle();
        assertThat(step(30, 0, 0)).extracting(Row::prn).containsExactly(2, 3, 4, 5);
        assertThat(step(0, 0, 0).get(0)).extracting(Row::residual, Row::weight).containsExactly(0.0, 20.0);
    }

    @Test
    void anUnflaggedSlipNeverReachesTheResult() {
        settle();
        for (int i = 0; i < 3; i++) {
            assertThat(step(0, 30, 0)).allMatch(row -> row.residual() == 0);
        }
        assertThat(step(0, 30, 0)).hasSize(5);
    }
}
