package org.relnavbench.receiver.rtcm.internal;

import org.relnavbench.nav.gps.GpsSignal;

/**
 * One satellite's L1 C/A measurements as a message gives them; NaN for what is not measured.
 *
 * @param type the message's number; of two, the higher has the finer resolution
 * @param lockSeconds the shortest lock time that the indicator stands for
 * @param lockUpToSeconds the longest
 */
record Signal(
        int type,
        int prn,
        double pseudorangeMeters,
        double carrierMeters,
        double rangeRateMps,
        double carrierToNoiseDbHz,
        double lockSeconds,
        double lockUpToSeconds,
        boolean halfCycle) {
    /** One millisecond of light, in which RTCM counts ranges. */
    static final double MILLISECOND_METERS = GpsSignal.SPEED_OF_LIGHT_MPS / 1000;
}
