package org.relnavbench.receiver.ublox;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.internal.EpochRhythm;
import org.relnavbench.receiver.internal.Measurements;
import org.relnavbench.receiver.internal.SlipMemory;

/**
 * Reads RXM-RAW, the measurements of u-blox 7 and earlier. It has a slip flag but no lock time, so a satellite that was
 * missing from an epoch, or an epoch that went missing, has to count as a possible slip.
 */
final class RawMessages {
    private static final int HEADER_BYTES = 8;
    private static final int BLOCK_BYTES = 24;
    private static final int SLIP = 1;
    private static final int HALF_CYCLE = 2;

    private final SlipMemory slips = new SlipMemory();
    private final boolean[] halfCycle = new boolean[GpsSignal.MAX_PRN + 1];
    private final EpochRhythm rhythm = new EpochRhythm();
    private long lastCarriers;

    /** False if the payload is damaged. */
    boolean read(ByteBuffer payload, Consumer<ObservationEpoch> out) {
        if (payload.limit() < HEADER_BYTES
                || payload.limit() != HEADER_BYTES + BLOCK_BYTES * Byte.toUnsignedInt(payload.get(6))) {
            return false;
        }
        double secondsOfWeek = payload.getInt(0) / 1000.0;
        int week = Short.toUnsignedInt(payload.getShort(4));
        if (!Measurements.isTime(week, secondsOfWeek)) {
            return false;
        }
        if (week == 0) {
            return true; // the receiver does not know the time yet
        }
        GpsTime timeTag = GpsTime.ofWeek(week, secondsOfWeek);
        long continuing = rhythm.followsDirectly(timeTag) ? lastCarriers : 0;
        lastCarriers = 0;
        Measurements epoch = new Measurements(slips);
        for (int at = HEADER_BYTES; at < payload.limit(); at += BLOCK_BYTES) {
            int prn = payload.get(at + 20);
            if (epoch.claim(prn)) {
                readBlock(payload, at, prn, (continuing & (1L << prn)) != 0, epoch);
            }
        }
        out.accept(epoch.at(timeTag));
        return true;
    }

    private void readBlock(ByteBuffer payload, int at, int prn, boolean continuing, Measurements epoch) {
        double carrier = Measurements.orMissing(payload.getDouble(at));
        int flags = payload.get(at + 23);
        boolean ambiguous = (flags & HALF_CYCLE) != 0;
        // On resolving the ambiguity the receiver may shift the carrier by half a cycle, and does not say if it did.
        if (!continuing || (flags & SLIP) != 0 || ambiguous != halfCycle[prn]) {
            slips.slipped(prn);
        }
        halfCycle[prn] = ambiguous;
        if (!Double.isNaN(carrier)) {
            lastCarriers |= 1L << prn;
        }
        double pseudorange = Measurements.orMissing(payload.getDouble(at + 8));
        epoch.add(prn, pseudorange, carrier, payload.getFloat(at + 16), payload.get(at + 22), ambiguous);
    }
}
