package org.relnavbench.link;

import java.time.Duration;

/** Outages of one length at a fixed interval. */
record PeriodicOutages(Duration start, Duration every, Duration duration) {
    static final Setting<PeriodicOutages> SETTING =
            new Setting<>("periodic outages", new PeriodicOutages(Duration.ZERO, Duration.ZERO, Duration.ZERO));

    PeriodicOutages {
        Times.requireNotNegative("the start of periodic outages", start);
        Times.requireNotNegative("the interval of periodic outages", every);
        Times.requireNotNegative("the duration of periodic outages", duration);
        if (duration.compareTo(every) > 0) {
            throw new IllegalArgumentException("a periodic outage of " + Times.describe(duration)
                    + " does not fit its interval of " + Times.describe(every));
        }
    }

    Span firstEndingAfter(long nanos) {
        if (duration.isZero()) {
            return Span.NEVER;
        }
        long startNanos = start.toNanos();
        if (duration.equals(every)) {
            return new Span(startNanos, Long.MAX_VALUE);
        }
        long ended = Math.max(0, Math.floorDiv(nanos - startNanos - duration.toNanos(), every.toNanos()) + 1);
        startNanos += ended * every.toNanos();
        return new Span(startNanos, startNanos + duration.toNanos());
    }
}
