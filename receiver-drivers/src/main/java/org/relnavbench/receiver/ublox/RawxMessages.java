package org.relnavbench.receiver.ublox;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.internal.LockTimes;
import org.relnavbench.receiver.internal.Measurements;
import org.relnavbench.receiver.internal.SlipMemory;

/** Reads RXM-RAWX, the measurements of u-blox 8 and later. */
final class RawxMessages {
    private static final int HEADER_BYTES = 16;
    private static final int BLOCK_BYTES = 32;
    private static final double MAX_LOCK_SECONDS = 64.5;

    private static final int PSEUDORANGE_VALID = 1;
    private static final int CARRIER_VALID = 2;
    private static final int HALF_CYCLE_RESOLVED = 4;
    private static final int HALF_CYCLE_SUBTRACTED = 8;

    private final SlipMemory slips = new SlipMemory();
    private final LockTimes lockTimes = new LockTimes(MAX_LOCK_SECONDS);
    private final boolean[] halfCycleSubtracted = new boolean[GpsSignal.MAX_PRN + 1];

    /** False if the payload is damaged. */
    boolean read(ByteBuffer payload, Consumer<ObservationEpoch> out) {
        if (payload.limit() < HEADER_BYTES
                || payload.limit() != HEADER_BYTES + BLOCK_BYTES * Byte.toUnsignedInt(payload.get(11))) {
            return false;
        }
        double secondsOfWeek = payload.getDouble(0);
        int week = Short.toUnsignedInt(payload.getShort(8));
        if (!Measurements.isTime(week, secondsOfWeek)) {
            return false;
        }
        if (week == 0) {
            return true; // the receiver does not know the time yet
        }
        GpsTime timeTag = GpsTime.ofWeek(week, secondsOfWeek);
        boolean namesSignals = payload.get(13) != 0;
        Measurements epoch = new Measurements(slips);
        for (int at = HEADER_BYTES; at < payload.limit(); at += BLOCK_BYTES) {
            boolean gpsL1 = payload.get(at + 20) == 0 && (!namesSignals || payload.get(at + 22) == 0);
            int prn = payload.get(at + 21);
            if (gpsL1 && epoch.claim(prn)) {
                readBlock(payload, at, prn, timeTag, epoch);
            }
        }
        out.accept(epoch.at(timeTag));
        return true;
    }

    private void readBlock(ByteBuffer payload, int at, int prn, GpsTime timeTag, Measurements epoch) {
        int status = payload.get(at + 30);
        double pseudorange =
                (status & PSEUDORANGE_VALID) != 0 ? Measurements.orMissing(payload.getDouble(at)) : Double.NaN;
        double carrier = (status & CARRIER_VALID) != 0 ? Measurements.orMissing(payload.getDouble(at + 8)) : Double.NaN;
        if (!lockTimes.heldSinceLast(prn, timeTag, Short.toUnsignedInt(payload.getShort(at + 24)) / 1000.0)) {
            slips.slipped(prn);
        }
        boolean subtracted = (status & HALF_CYCLE_SUBTRACTED) != 0;
        if (!Double.isNaN(carrier) && subtracted != halfCycleSubtracted[prn]) {
            halfCycleSubtracted[prn] = subtracted;
            slips.slipped(prn);
        }
        epoch.add(
                prn,
                pseudorange,
                carrier,
                payload.getFloat(at + 16),
                Byte.toUnsignedInt(payload.get(at + 26)),
                (status & HALF_CYCLE_RESOLVED) == 0);
    }
}
