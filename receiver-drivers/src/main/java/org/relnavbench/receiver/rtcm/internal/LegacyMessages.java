package org.relnavbench.receiver.rtcm.internal;

import java.util.ArrayList;
import java.util.List;

/** Reads 1002 and 1004, from just after the flag that says whether more messages follow. */
final class LegacyMessages {
    static final int L1_ONLY = 1002;
    static final int L1_AND_L2 = 1004;

    private static final int L2_BITS = 51;
    private static final int INVALID_PSEUDORANGE = 0x80000;
    private static final int MAX_LOCK_INDICATOR = 127;

    private LegacyMessages() {}

    static List<Signal> read(int type, Bits bits) {
        int count = bits.number(5);
        bits.skip(4); // smoothing
        List<Signal> signals = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int prn = bits.number(6);
            boolean precisionCode = bits.number(1) != 0;
            int remainder = bits.number(24);
            double carrierOffset = bits.measured(20) * 0.0005;
            int lock = bits.number(7);
            double pseudorange = remainder * 0.02 + bits.number(8) * Signal.MILLISECOND_METERS;
            double strength = bits.number(8) * 0.25;
            bits.skip(type == L1_AND_L2 ? L2_BITS : 0);
            // The pattern for "invalid" is also a range that satellites pass through, but then there is a carrier.
            boolean invalid = remainder == INVALID_PSEUDORANGE && Double.isNaN(carrierOffset);
            if (!precisionCode && !invalid) {
                signals.add(new Signal(
                        type,
                        prn,
                        pseudorange,
                        pseudorange + carrierOffset,
                        Double.NaN,
                        strength,
                        lockSeconds(lock),
                        lockSeconds(lock + 1),
                        false));
            }
        }
        return signals;
    }

    /** The step doubles after every 24 values. */
    private static double lockSeconds(int indicator) {
        if (indicator >= MAX_LOCK_INDICATOR) {
            return indicator == MAX_LOCK_INDICATOR ? 937 : Double.POSITIVE_INFINITY;
        }
        return ((24 + indicator % 24) << (indicator / 24)) - 24;
    }
}
