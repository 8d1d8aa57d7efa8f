package org.relnavbench.receiver.lnav.internal;

import java.util.function.Consumer;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.ReceiverData;

/** Drops the repeats of a data set, also when they come in another message with other rounding. */
public final class EphemerisRepeats {
    private static final double ROUNDING_RADIANS = 1e-8;

    private final Ephemeris[] reported = new Ephemeris[GpsSignal.MAX_PRN + 1];

    /** Hands over everything but a repeat. */
    public void pass(ReceiverData data, Consumer<ReceiverData> out) {
        if (data instanceof Ephemeris ephemeris) {
            Ephemeris last = reported[ephemeris.prn()];
            if (last != null && isSameSet(last, ephemeris)) {
                return;
            }
            reported[ephemeris.prn()] = ephemeris;
        }
        out.accept(data);
    }

    private static boolean isSameSet(Ephemeris a, Ephemeris b) {
        return a.issue().iodc() == b.issue().iodc()
                && a.issue().health() == b.issue().health()
                && a.orbit().referenceTime().equals(b.orbit().referenceTime())
                && Math.abs(a.orbit().meanAnomalyRadians() - b.orbit().meanAnomalyRadians()) < ROUNDING_RADIANS;
    }
}
