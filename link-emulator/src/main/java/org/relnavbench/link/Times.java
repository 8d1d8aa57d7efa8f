package org.relnavbench.link;

import java.math.BigDecimal;
import java.time.Duration;

/** Checks the times that callers give. */
final class Times {
    /** Small enough that a time plus all the delays that faults add to it fits in a long of nanoseconds. */
    private static final Duration LIMIT = Duration.ofDays(10_000);

    private static final Duration NEGATIVE_LIMIT = LIMIT.negated();

    private Times() {}

    static long toNanos(String name, Duration time) {
        requireWithinLimit(name, time);
        return time.toNanos();
    }

    static Duration requireNotNegative(String name, Duration span) {
        if (span.isNegative()) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + describe(span));
        }
        requireWithinLimit(name, span);
        return span;
    }

    /** Rounds a drawn time, and keeps it from zero up to the limit. */
    static long clampedNanos(double nanos) {
        return Math.max(0, Math.min(LIMIT.toNanos(), Math.round(nanos)));
    }

    static String describe(Duration time) {
        BigDecimal seconds = BigDecimal.valueOf(time.toSeconds()).add(BigDecimal.valueOf(time.toNanosPart(), 9));
        return seconds.stripTrailingZeros().toPlainString() + " s";
    }

    private static void requireWithinLimit(String name, Duration time) {
        if (time.compareTo(LIMIT) > 0 || time.compareTo(NEGATIVE_LIMIT) < 0) {
            throw new IllegalArgumentException(
                    name + " must be within " + LIMIT.toDays() + " days, but is " + describe(time));
        }
    }
}
