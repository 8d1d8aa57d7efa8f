package org.relnavbench.link;

import java.time.Duration;

/** A time without a link, from {@code start} up to but not including {@code start + duration}. */
public record Outage(Duration start, Duration duration) {
    public Outage {
        Times.requireNotNegative("outage start", start);
        Times.requireNotNegative("outage duration", duration);
    }
}
