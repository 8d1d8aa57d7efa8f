package org.relnavbench.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relnavbench.link.Recording.seconds;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What becomes of 100,000 departures, with checks that allow four standard errors. */
final class Sample {
    static final int MESSAGES = 100_000;
    static final int BYTES = 32;

    final Recording run;
    final List<MessageFate> fates;

    /** Sends a message of zeros each second. */
    Sample(LinkProfile.Builder profile) {
        run = new Recording(profile);
        for (int second = 0; second < MESSAGES; second++) {
            run.link.send(seconds(second), new byte[BYTES]);
        }
        run.finish();
        fates = Recording.byNumber(run.reported);
        assertThat(fates.size()).isEqualTo(MESSAGES);
    }

    static void assertRate(int trials, IntPredicate hit, double probability) {
        assertRate(trials, hit, probability, 0);
    }

    /** For trials whose correlation falls by the given factor at each step. */
    static void assertRate(int trials, IntPredicate hit, double probability, double correlation) {
        double variance = trials * probability * (1 - probability) * (1 + correlation) / (1 - correlation);
        assertThat((double) IntStream.range(0, trials).filter(hit).count())
                .isCloseTo(trials * probability, within(4 * Math.sqrt(variance)));
    }

    /** The Kolmogorov-Smirnov test, at a level of 0.0001. */
    static void assertDistribution(double[] values, DoubleUnaryOperator cumulative) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double distance = 0;
        for (int i = 0; i < sorted.length; i++) {
            distance = Math.max(distance, Math.abs(cumulative.applyAsDouble(sorted[i]) - (i + 0.5) / sorted.length));
        }
        assertThat(distance).isLessThan(2.23 / Math.sqrt(sorted.length));
    }

    static double neighbourCorrelation(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return IntStream.range(1, values.length)
                        .mapToDouble(i -> (values[i] - mean) * (values[i - 1] - mean))
                        .sum()
                / Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum();
    }

    static double inSeconds(Duration time) {
        return time.toNanos() / 1e9;
    }

    static double delay(MessageFate fate) {
        return inSeconds(fate.dueAt().orElseThrow().minus(fate.sentAt()));
    }

    static boolean lost(MessageFate fate) {
        return fate.fate() == Fate.LOST;
    }

    double[] delays() {
        return fates.stream().mapToDouble(Sample::delay).toArray();
    }

    void assertStrikes(Predicate<MessageFate> struck, double probability, double correlation) {
        assertRate(MESSAGES, i -> struck.test(fates.get(i)), probability, correlation);
        assertThat(neighbourCorrelation(fates.stream()
                        .mapToDouble(fate -> struck.test(fate) ? 1 : 0)
                        .toArray()))
                .isCloseTo(correlation, within(0.02));
    }
}
