package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relnavbench.link.Recording.seconds;
import static org.relnavbench.link.Recording.withoutSlots;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityTest {
    private static LinkProfile.Builder carryingAll() {
        return LinkProfile.builder().slotCarriesAll(true);
    }

    private static double[] arrivals(Recording run) {
        run.finish();
        return run.arrivals().stream().mapToDouble(Sample::inSeconds).toArray();
    }

    @Test
    void aSlotCanCarryAllThatWait() {
        double[] delays = new Sample(carryingAll()).delays();
        Sample.assertRate(Sample.MESSAGES, i -> delays[i] == Math.floorMod(-i, 10), 1);
    }

    @Test
    void whatDoesNotFitASlotWaitsUpToTheLimit() {
        Recording run = new Recording(carryingAll().slotCapacity(2, 100).limit(5)).sendAt(1, 2, 3, 4, 5, 6);
        assertThat(arrivals(run)).containsExactly(10, 10, 20, 20, 30);
        assertThat(run.fates()).endsWith(Fate.OVERFLOW);

        Recording sized = new Recording(carryingAll().slotCapacity(100, 10));
        IntStream.of(4, 6, 1, 50, 1).forEach(size -> sized.link.send(seconds(1), new byte[size]));
        assertThat(arrivals(sized)).containsExactly(10, 10, 20, 30, 40);
    }

    @Test
    void theLimitAlsoBoundsTheFlight() {
        assertThat(new Recording(withoutSlots().latency(seconds(5)).limit(2))
                        .sendAt(0, 1, 2, 6)
                        .finish())
                .containsExactly(Fate.DELIVERED, Fate.DELIVERED, Fate.OVERFLOW, Fate.DELIVERED);
    }

    @Test
    void slotJitterIsUniform() {
        Sample.assertDistribution(
                new Sample(LinkProfile.builder().period(seconds(1)).slotJitter(seconds(0.8))).delays(),
                delay -> delay / 0.8);
    }

    @Test
    void anOverloadedLinkCarriesItsRateAndDelaysByItsQueue() {
        Sample sample = new Sample(withoutSlots().rate(64, 3));
        // 32 bytes take 4 s. When the sending stops, one message is on the air and three wait.
        assertThat(sample.run.deliveries.size()).isEqualTo(Sample.MESSAGES / 4 + 3);
        Sample.assertRate(
                sample.run.deliveries.size(),
                i -> sample.run.deliveries.get(i).at().equals(seconds(4 * i + 4)),
                1);
        assertThat(Sample.delay(sample.fates.get(1000))).isEqualTo(16);
        assertThat(sample.fates.get(1001).fate()).isEqualTo(Fate.OVERFLOW);
        assertThat(sample.fates.get(1001).bytesOnAir()).isZero();
    }

    @Test
    void copiesAndLostMessagesTakeTheirTimeOnTheAir() {
        Recording run = new Recording(withoutSlots()
                .rate(8, 5)
                .duplication(1, 0, seconds(0))
                .trace(List.of(Optional.empty(), Optional.of(seconds(0)))));
        assertThat(arrivals(run.sendAt(0, 0))).containsExactly(3, 4);
        assertThat(run.reported).extracting(MessageFate::bytesOnAir).containsExactly(2L, 2L);
    }

    /** The first row is the ATM example in netem's manual. */
    @ParameterizedTest
    @CsvSource({"0, 48, 5, 106", "-2, 48, 5, 53", "28, 0, 0, 78", "-60, 0, 0, 0"})
    void framingCountsInBytesAndTime(int overhead, int cell, int cellOverhead, int bytes) {
        Recording run = new Recording(withoutSlots().rate(8, 0).framing(overhead, cell, cellOverhead));
        run.link.send(seconds(0), new byte[50]);
        assertThat(arrivals(run)).containsExactly(bytes);
        assertThat(run.reported.get(0).bytesOnAir()).isEqualTo(bytes);
    }

    @Test
    void liftingTheRateFreesTheQueue() {
        Recording run = new Recording(withoutSlots().rate(1, 5)).sendAt(0, 0, 0);
        run.link.change(seconds(1), withoutSlots().build());
        assertThat(arrivals(run)).containsExactly(8, 8, 8);
    }

    @Test
    void theLongestDelaysTogetherDoNotOverflow() {
        Duration limit = Duration.ofDays(10_000);
        Recording run = new Recording(withoutSlots()
                .latency(limit)
                .jitter(JitterShape.PARETO, limit, 0)
                .trace(List.of(Optional.of(limit)))
                .reorderLate(1, 0, limit)
                .duplication(1, 0, limit)
                .rate(1, 1)
                .framing(1024, 1, 1024));
        run.link.send(limit, new byte[65_507]);
        run.link.advanceTo(limit);
        assertThat(run.finish()).containsExactly(Fate.UNFINISHED);
    }
}
