package org.relnavbench.receiver.septentrio.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.internal.LockTimes;
import org.relnavbench.receiver.internal.Measurements;
import org.relnavbench.receiver.internal.SlipMemory;

/** Reads MeasEpoch: for each satellite a first signal in full, then its others as differences, which are passed over. */
final class MeasEpochBlocks {
    private static final int HEADER_BYTES = 20;
    private static final int MIN_FIRST_SIGNAL_BYTES = 20;
    private static final int SCRAMBLED = 0x80;
    private static final int HALF_CYCLE = 4;
    private static final int NO_STRENGTH = 255;
    private static final int NO_CARRIER = -128 * 65_536;
    private static final int NO_LOCK_TIME = 65_535;

    private final SlipMemory slips = new SlipMemory();
    private final LockTimes lockTimes = new LockTimes(NO_LOCK_TIME - 1);
    private final boolean[] halfCycle = new boolean[GpsSignal.MAX_PRN + 1];

    /** False if the block is damaged. */
    boolean read(ByteBuffer block, GpsTime timeTag, Consumer<ReceiverData> out) {
        List<Integer> starts = firstSignals(block);
        if (starts == null) {
            return false;
        }
        // A receiver with no permission for raw data scrambles them.
        if ((block.get(17) & SCRAMBLED) != 0) {
            return true;
        }
        Measurements epoch = new Measurements(slips);
        for (int at : starts) {
            boolean l1OnMainAntenna = block.get(at + 1) == 0;
            if (l1OnMainAntenna && epoch.claim(block.get(at + 2))) {
                add(block, at, timeTag, epoch);
            }
        }
        out.accept(epoch.at(timeTag));
        return true;
    }

    /** Null if the counts contradict the block's length. */
    private static @Nullable List<Integer> firstSignals(ByteBuffer block) {
        if (block.limit() < HEADER_BYTES) {
            return null;
        }
        int firstBytes = Byte.toUnsignedInt(block.get(15));
        List<Integer> starts = new ArrayList<>();
        int at = HEADER_BYTES;
        for (int i = Byte.toUnsignedInt(block.get(14)); i > 0; i--) {
            if (firstBytes < MIN_FIRST_SIGNAL_BYTES || at + firstBytes > block.limit()) {
                return null;
            }
            starts.add(at);
            at += firstBytes + Byte.toUnsignedInt(block.get(at + 19)) * Byte.toUnsignedInt(block.get(16));
        }
        // Padding is allowed, but not room for another satellite.
        return at <= block.limit() && block.limit() - at < MIN_FIRST_SIGNAL_BYTES ? starts : null;
    }

    private void add(ByteBuffer block, int at, GpsTime timeTag, Measurements epoch) {
        int prn = block.get(at + 2);
        long millimeters = ((block.get(at + 3) & 0xFL) << 32) | Integer.toUnsignedLong(block.getInt(at + 4));
        double pseudorange = Measurements.orMissing(millimeters / 1000.0);
        int doppler = block.getInt(at + 8);
        int millicycles = block.get(at + 14) * 65_536 + Short.toUnsignedInt(block.getShort(at + 12));
        int strength = Byte.toUnsignedInt(block.get(at + 15));
        int lockSeconds = Short.toUnsignedInt(block.getShort(at + 16));
        lockSeconds = lockSeconds == NO_LOCK_TIME ? 0 : lockSeconds;
        boolean ambiguous = (block.get(at + 18) & HALF_CYCLE) != 0;
        if (!lockTimes.heldSinceLast(prn, timeTag, lockSeconds, lockSeconds + 1) || ambiguous != halfCycle[prn]) {
            slips.slipped(prn);
        }
        halfCycle[prn] = ambiguous;
        epoch.add(
                prn,
                pseudorange,
                millicycles == NO_CARRIER
                        ? Double.NaN
                        : pseudorange / GpsSignal.L1_WAVELENGTH_METERS + millicycles / 1000.0,
                doppler == Integer.MIN_VALUE ? Double.NaN : doppler / 10_000.0,
                strength == NO_STRENGTH ? Double.NaN : strength * 0.25 + 10,
                ambiguous);
    }
}
