package org.relnavbench.link;

import java.time.Duration;

/** Working spells and outages in turn, both of exponential length, from the time when their means were last changed. */
final class RandomOutages {
    /** Every outage since the start has to be drawn, so this bounds the work for a run. */
    private static final Duration LEAST_MEAN_UP = Duration.ofMillis(10);

    record Means(Duration up, Duration outage) {
        Means {
            Times.requireNotNegative("the mean time between random outages", up);
            Times.requireNotNegative("the mean duration of random outages", outage);
            if (!outage.isZero() && up.compareTo(LEAST_MEAN_UP) < 0) {
                throw new IllegalArgumentException("the mean time between random outages must be at least "
                        + Times.describe(LEAST_MEAN_UP) + ", but is " + Times.describe(up));
            }
        }
    }

    static final Setting<Means> SETTING = new Setting<>("random outages", new Means(Duration.ZERO, Duration.ZERO));

    private final Draws streams;
    private Draws draws;
    private Means means = SETTING.standard();
    private long sinceNanos;
    private long drawn;
    private Span current = Span.NEVER;

    RandomOutages(long seed) {
        streams = new Draws(seed, "random outages");
        draws = streams;
    }

    Span firstEndingAfter(long nanos, Timeline.Phase phase) {
        Means wanted = phase.settings().get(SETTING);
        if (wanted.outage().isZero()) {
            return Span.NEVER;
        }
        if (!wanted.equals(means) || phase.randomOutagesSinceNanos() != sinceNanos) {
            means = wanted;
            sinceNanos = phase.randomOutagesSinceNanos();
            draws = streams.branch(sinceNanos);
            drawn = 0;
            current = new Span(sinceNanos, sinceNanos);
        }
        while (current.endNanos() <= nanos) {
            long startNanos = current.endNanos() + drawNanos(means.up());
            current = new Span(startNanos, startNanos + drawNanos(means.outage()));
        }
        return current;
    }

    private long drawNanos(Duration mean) {
        return Math.max(1, Times.clampedNanos(draws.exponential(drawn++) * (double) mean.toNanos()));
    }
}
