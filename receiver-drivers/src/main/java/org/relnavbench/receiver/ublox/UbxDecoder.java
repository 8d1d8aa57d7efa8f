package org.relnavbench.receiver.ublox;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.internal.FramedDecoder;
import org.relnavbench.receiver.lnav.internal.EphemerisAssembler;
import org.relnavbench.receiver.lnav.internal.Subframe;
import org.relnavbench.receiver.ublox.internal.UbxFraming;

/** Decodes GPS L1 C/A from a u-blox receiver's RXM-RAWX and RXM-SFRBX, or the older RXM-RAW and RXM-SFRB. */
public final class UbxDecoder extends FramedDecoder {
    private static final int RXM_RAW = 0x0210;
    private static final int RXM_SFRB = 0x0211;
    private static final int RXM_SFRBX = 0x0213;
    private static final int RXM_RAWX = 0x0215;

    private static final int SFRB_HEADER_BYTES = 2;
    private static final int SFRBX_HEADER_BYTES = 8;
    private static final int CNAV_PREAMBLE = 0x8B;

    private final RawMessages raw = new RawMessages();
    private final RawxMessages rawx = new RawxMessages();
    private final EphemerisAssembler ephemerides;

    /**
     * Starts a new stream.
     *
     * @param weekReference any time within nine years of the data. It is used only to date the ephemerides of a stream
     *     that ends without any measurements; with null they are dropped.
     */
    public UbxDecoder(@Nullable GpsTime weekReference) {
        super(new UbxFraming());
        ephemerides = new EphemerisAssembler(weekReference);
    }

    @Override
    protected void flush(Consumer<ReceiverData> out) {
        ephemerides.finish(out);
    }

    @Override
    protected boolean decode(ByteBuffer frame, Consumer<ReceiverData> out) {
        ByteBuffer payload = frame.slice(UbxFraming.HEADER_BYTES, frame.limit() - UbxFraming.OVERHEAD_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        return switch (frame.getShort(2)) {
            case RXM_RAW -> raw.read(payload, epoch -> emit(epoch, out));
            case RXM_RAWX -> rawx.read(payload, epoch -> emit(epoch, out));
            case RXM_SFRB -> readSfrb(payload, out);
            case RXM_SFRBX -> readSfrbx(payload, out);
            default -> true;
        };
    }

    private void emit(ObservationEpoch epoch, Consumer<ReceiverData> out) {
        ephemerides.timeIs(epoch.timeTag(), out);
        out.accept(epoch);
    }

    private boolean readSfrb(ByteBuffer payload, Consumer<ReceiverData> out) {
        if (payload.limit() != SFRB_HEADER_BYTES + Integer.BYTES * Subframe.WORDS) {
            return false;
        }
        int prn = payload.get(1);
        return !isGps(prn) || ephemerides.accept(prn, Subframe.ofData(words(payload, SFRB_HEADER_BYTES)), out);
    }

    private boolean readSfrbx(ByteBuffer payload, Consumer<ReceiverData> out) {
        if (payload.limit() < SFRBX_HEADER_BYTES
                || payload.limit() != SFRBX_HEADER_BYTES + Integer.BYTES * Byte.toUnsignedInt(payload.get(4))) {
            return false;
        }
        int prn = payload.get(1);
        boolean otherSignal = payload.get(6) >= 2 && payload.get(2) != 0;
        if (payload.get(0) != 0 || !isGps(prn) || otherSignal || payload.get(4) != Subframe.WORDS) {
            return true;
        }
        int[] words = words(payload, SFRBX_HEADER_BYTES);
        // Firmware that does not name the signal still gives CNAV away: it fills all 32 bits of a word.
        return words[0] >>> 24 == CNAV_PREAMBLE || ephemerides.accept(prn, Subframe.ofWordsWithParity(words), out);
    }

    private static boolean isGps(int satellite) {
        return satellite >= 1 && satellite <= GpsSignal.MAX_PRN;
    }

    private static int[] words(ByteBuffer payload, int start) {
        int[] words = new int[Subframe.WORDS];
        payload.position(start).asIntBuffer().get(words);
        return words;
    }
}
