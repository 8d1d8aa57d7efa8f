package org.relnavbench.receiver.rtcm.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.internal.LockTimes;
import org.relnavbench.receiver.internal.Measurements;
import org.relnavbench.receiver.internal.SlipMemory;

/** Puts the messages of one instant together, taking each satellite from the finest message that has it. */
final class EpochCollector {
    /** 1002 and 1004 shift the carrier by this much when it strays too far from the pseudorange. */
    private static final double ROLL_CYCLES = 1500;

    private final SlipMemory slips = new SlipMemory();
    private final LockTimes lockTimes = new LockTimes(Double.POSITIVE_INFINITY);
    private final boolean[] wasLegacy = new boolean[GpsSignal.MAX_PRN + 1];
    private final boolean[] wasHalfCycle = new boolean[GpsSignal.MAX_PRN + 1];
    private final double[] carrierMinusCodeCycles = new double[GpsSignal.MAX_PRN + 1];
    private final Map<Integer, Signal> signals = new LinkedHashMap<>();
    private @Nullable GpsTime timeTag;
    private boolean open;

    /** What comes for an epoch that has been handed over already is dropped. */
    void add(GpsTime time, List<Signal> more, Consumer<ObservationEpoch> out) {
        if (!time.equals(timeTag)) {
            close(out);
            timeTag = time;
            open = true;
        }
        for (Signal signal : more) {
            if (open && !Double.isNaN(Measurements.orMissing(signal.pseudorangeMeters()))) {
                signals.merge(signal.prn(), signal, (old, next) -> next.type() > old.type() ? next : old);
            }
        }
    }

    void close(Consumer<ObservationEpoch> out) {
        if (!open || timeTag == null) {
            return;
        }
        Measurements epoch = new Measurements(slips);
        for (Signal signal : signals.values()) {
            if (epoch.claim(signal.prn())) {
                epoch.add(
                        signal.prn(),
                        signal.pseudorangeMeters(),
                        carrierCycles(signal, timeTag),
                        -signal.rangeRateMps() / GpsSignal.L1_WAVELENGTH_METERS,
                        signal.carrierToNoiseDbHz(),
                        signal.halfCycle());
            }
        }
        open = false;
        signals.clear();
        out.accept(epoch.at(timeTag));
    }

    /** Follows the satellite's lock, and undoes the shifts within it. */
    private double carrierCycles(Signal signal, GpsTime time) {
        int prn = signal.prn();
        boolean legacy = signal.type() < MsmMessages.MSM4;
        boolean held = lockTimes.heldSinceLast(prn, time, signal.lockSeconds(), signal.lockUpToSeconds())
                && legacy == wasLegacy[prn]
                && signal.halfCycle() == wasHalfCycle[prn];
        wasLegacy[prn] = legacy;
        wasHalfCycle[prn] = signal.halfCycle();
        if (!held) {
            slips.slipped(prn);
            carrierMinusCodeCycles[prn] = Double.NaN;
        }
        double offset = (signal.carrierMeters() - signal.pseudorangeMeters()) / GpsSignal.L1_WAVELENGTH_METERS;
        double rolls = Math.rint((carrierMinusCodeCycles[prn] - offset) / ROLL_CYCLES);
        double shift = legacy && !Double.isNaN(rolls) ? rolls * ROLL_CYCLES : 0;
        if (!Double.isNaN(offset)) {
            carrierMinusCodeCycles[prn] = offset + shift;
        }
        return signal.carrierMeters() / GpsSignal.L1_WAVELENGTH_METERS + shift;
    }
}
