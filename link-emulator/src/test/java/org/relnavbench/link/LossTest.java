package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.relnavbench.link.Fate.DELIVERED;
import static org.relnavbench.link.Fate.LOST;
import static org.relnavbench.link.Fate.OUTAGE;
import static org.relnavbench.link.Fate.SUPERSEDED;
import static org.relnavbench.link.Recording.seconds;
import static org.relnavbench.link.Recording.withoutSlots;
import static org.relnavbench.link.Sample.assertRate;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossTest {
    private static final int MESSAGES = 100_000;

    private static List<Fate> fates(LinkProfile.Builder profile, long seed) {
        return new Recording(profile, seed).sendEachSecond(MESSAGES).finish();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.001, 0.1, 0.5, 0.9, 1})
    void lossesHaveTheSetRateAndDoNotCluster(double loss) {
        List<Fate> fates = fates(withoutSlots().loss(loss), 1);
        assertRate(MESSAGES, i -> fates.get(i) == LOST, loss);
        assertRate(MESSAGES, i -> fates.get(i) == DELIVERED, 1 - loss);
        assertRate(MESSAGES / 2, i -> fates.get(2 * i) == LOST && fates.get(2 * i + 1) == LOST, loss * loss);
    }

    @Test
    void neighbouringSeedsAndStreamsAreIndependent() {
        Draws base = new Draws(1, "loss");
        for (Draws other : List.of(new Draws(0, "loss"), new Draws(2, "loss"), new Draws(1, "other"))) {
            assertRate(MESSAGES, i -> base.uniform(i) < 0.5 && other.uniform(i) < 0.5, 0.25);
            assertRate(MESSAGES, i -> base.uniform(i) < 0.5 && other.uniform(i + 1) < 0.5, 0.25);
        }
    }

    @Test
    void otherFaultsDoNotChangeWhichMessagesAreLost() {
        List<Fate> alone = fates(withoutSlots().loss(0.3), 7);
        List<Fate> mixed =
                fates(LinkProfile.builder().loss(0.3).latency(seconds(15)).outage(seconds(0), seconds(1000)), 7);
        assertThat(Collections.frequency(mixed, OUTAGE)).isEqualTo(100);
        for (int i = 1000; i < MESSAGES - 1; i++) {
            assertThat(mixed.get(i)).isEqualTo(i % 10 == 0 ? alone.get(i) : SUPERSEDED);
        }
    }

    @Test
    void theGeneratorIsTheJdksSplitMix() {
        SplittableRandom reference = new SplittableRandom(-42);
        for (int i = 0; i < 1000; i++) {
            assertThat(Draws.splitMix(-42, i)).isEqualTo(reference.nextLong());
        }
    }

    /** Stored baselines are paired by seed. The expected numbers were computed separately, in Python. */
    @Test
    void aSeedLosesTheSameMessagesInEveryRelease() {
        List<Fate> fates =
                new Recording(withoutSlots().loss(0.3), 1).sendEachSecond(40).finish();
        assertThat(IntStream.range(0, 40).filter(i -> fates.get(i) == LOST))
                .containsExactly(14, 19, 20, 25, 30, 32, 33, 39);
    }
}
