package org.relnavbench.receiver.novatel.internal;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.internal.LockTimes;
import org.relnavbench.receiver.internal.Measurements;
import org.relnavbench.receiver.internal.SlipMemory;

/** Reads RANGE and its compressed form, RANGECMP. */
final class RangeLogs {
    private static final int RANGE_BYTES = 44;
    private static final int COMPRESSED_BYTES = 24;
    private static final double MAX_LOCK_SECONDS = 65_535;

    /** RANGECMP keeps the carrier only modulo this. */
    private static final double ROLL_CYCLES = 8_388_608;

    // The channel tracking status.
    private static final int PHASE_LOCKED = 1 << 10;
    private static final int PARITY_KNOWN = 1 << 11;
    private static final int CODE_LOCKED = 1 << 12;
    private static final int SYSTEM_AND_SIGNAL = (0x7 << 16) | (0x1F << 21);
    private static final int HALF_CYCLE_ADDED = 1 << 28;

    private final SlipMemory slips = new SlipMemory();
    private final LockTimes lockTimes = new LockTimes(MAX_LOCK_SECONDS);
    private final boolean[] halfCycleAdded = new boolean[GpsSignal.MAX_PRN + 1];
    private final double[] carrierMinusCodeCycles = new double[GpsSignal.MAX_PRN + 1];
    private @Nullable GpsTime lastTimeTag;

    private record Channel(
            int prn,
            int status,
            double pseudorange,
            double carrier,
            double doppler,
            double carrierToNoise,
            double lockSeconds) {}

    /** False if the body is damaged. */
    boolean read(boolean compressed, GpsTime timeTag, ByteBuffer body, Consumer<ReceiverData> out) {
        int size = compressed ? COMPRESSED_BYTES : RANGE_BYTES;
        if (body.limit() < Integer.BYTES || body.limit() != Integer.BYTES + (long) size * body.getInt(0)) {
            return false;
        }
        if (timeTag.equals(lastTimeTag)) {
            return true; // the same epoch, logged in a second form
        }
        lastTimeTag = timeTag;
        Measurements epoch = new Measurements(slips);
        for (int at = Integer.BYTES; at < body.limit(); at += size) {
            Channel channel = compressed ? expand(body, at) : plain(body, at);
            if ((channel.status & SYSTEM_AND_SIGNAL) == 0 && epoch.claim(channel.prn)) {
                add(channel, timeTag, epoch);
            }
        }
        out.accept(epoch.at(timeTag));
        return true;
    }

    /** NovAtel's accumulated Doppler falls as the range grows. */
    private static Channel plain(ByteBuffer body, int at) {
        return new Channel(
                body.getShort(at),
                body.getInt(at + 40),
                body.getDouble(at + 4),
                -body.getDouble(at + 16),
                body.getFloat(at + 28),
                body.getFloat(at + 32),
                body.getFloat(at + 36));
    }

    private static Channel expand(ByteBuffer body, int at) {
        long dopplerAndRange = body.getLong(at + 4);
        double pseudorange = (dopplerAndRange >>> 28) / 128.0;
        double carrier = body.getInt(at + 12) / -256.0;
        carrier += ROLL_CYCLES * Math.rint((pseudorange / GpsSignal.L1_WAVELENGTH_METERS - carrier) / ROLL_CYCLES);
        int lockAndStrength = body.getInt(at + 18);
        return new Channel(
                body.get(at + 17),
                body.getInt(at),
                pseudorange,
                carrier,
                ((dopplerAndRange << 36) >> 36) / 256.0,
                20 + ((lockAndStrength >> 21) & 0x1F),
                (lockAndStrength & 0x1F_FFFF) / 32.0);
    }

    private void add(Channel channel, GpsTime timeTag, Measurements epoch) {
        int prn = channel.prn;
        boolean phaseLocked = (channel.status & PHASE_LOCKED) != 0;
        double pseudorange =
                (channel.status & CODE_LOCKED) != 0 ? Measurements.orMissing(channel.pseudorange) : Double.NaN;
        double carrier = phaseLocked ? Measurements.orMissing(channel.carrier) : Double.NaN;
        if (!lockTimes.heldSinceLast(prn, timeTag, Math.min(channel.lockSeconds, MAX_LOCK_SECONDS)) || !phaseLocked) {
            slips.slipped(prn);
        }
        double offset = carrier - pseudorange / GpsSignal.L1_WAVELENGTH_METERS;
        if (!Double.isNaN(offset)) {
            boolean added = (channel.status & HALF_CYCLE_ADDED) != 0;
            // The rolls are counted from the pseudorange, which need not give RANGE's count, nor the same one each
            // time.
            if (added != halfCycleAdded[prn] || Math.abs(offset - carrierMinusCodeCycles[prn]) > ROLL_CYCLES / 2) {
                slips.slipped(prn);
            }
            halfCycleAdded[prn] = added;
            carrierMinusCodeCycles[prn] = offset;
        }
        epoch.add(
                prn,
                pseudorange,
                carrier,
                channel.doppler,
                channel.carrierToNoise,
                (channel.status & PARITY_KNOWN) == 0);
    }
}
