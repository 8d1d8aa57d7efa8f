package org.relnavbench.receiver.internal;

import java.util.ArrayList;
import java.util.List;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;

/** One epoch being put together, with the rules that all protocols share. */
public final class Measurements {
    /** The year 2171; anything later is damage. */
    private static final int MAX_WEEK = 9999;

    private final List<Observation> observations = new ArrayList<>();
    private final SlipMemory slips;
    private long seen;

    public Measurements(SlipMemory slips) {
        this.slips = slips;
    }

    /** A receiver may run a little past the end of the week before it steps the number. */
    public static boolean isTime(int week, double secondsOfWeek) {
        return week >= 0 && week <= MAX_WEEK && secondsOfWeek >= -1 && secondsOfWeek <= GpsTime.SECONDS_PER_WEEK + 1;
    }

    /** The receiver gives zero for what it has not measured. */
    public static double orMissing(double value) {
        return value != 0 && Double.isFinite(value) ? value : Double.NaN;
    }

    /** True the first time that a GPS satellite is offered. */
    public boolean claim(int prn) {
        if (prn < 1 || prn > GpsSignal.MAX_PRN || (seen & (1L << prn)) != 0) {
            return false;
        }
        seen |= 1L << prn;
        return true;
    }

    /** Leaves out a satellite that has no pseudorange. */
    public void add(
            int prn, double pseudorange, double carrier, double doppler, double carrierToNoise, boolean halfCycle) {
        if (Double.isNaN(pseudorange)) {
            return;
        }
        boolean hasCarrier = !Double.isNaN(carrier);
        observations.add(new Observation(
                prn,
                pseudorange,
                carrier,
                Double.isFinite(doppler) ? doppler : Double.NaN,
                carrierToNoise > 0 && Double.isFinite(carrierToNoise) ? carrierToNoise : Double.NaN,
                slips.report(prn, hasCarrier),
                hasCarrier && halfCycle));
    }

    public ObservationEpoch at(GpsTime timeTag) {
        return new ObservationEpoch(timeTag, observations);
    }
}
