package org.relnavbench.nav.crosslink;

import org.relnavbench.nav.gps.Observation;

/**
 * An observation with its lock time, which shows a slip between two epochs however many lay between them.
 *
 * @param lockSeconds for at least this long the carrier has run without a slip; 0 without a carrier
 */
public record TrackedObservation(Observation observation, double lockSeconds) {
    /** Covers the message's rounding and tags that are milliseconds off, yet is under one epoch at 10 Hz. */
    private static final double TOLERANCE_SECONDS = 0.04;

    public TrackedObservation {
        if (!(lockSeconds >= 0)) {
            throw new IllegalArgumentException("a lock time cannot be " + lockSeconds + " s");
        }
    }

    public int prn() {
        return observation.prn();
    }

    /** Whether the carrier continues that of an epoch this long before. */
    public boolean isLockedFor(double seconds) {
        return observation.hasCarrier() && lockSeconds > 0 && lockSeconds >= seconds - TOLERANCE_SECONDS;
    }
}
