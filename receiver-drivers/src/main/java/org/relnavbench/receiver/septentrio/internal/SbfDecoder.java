package org.relnavbench.receiver.septentrio.internal;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.internal.FramedDecoder;
import org.relnavbench.receiver.internal.Measurements;
import org.relnavbench.receiver.lnav.internal.EphemerisAssembler;
import org.relnavbench.receiver.lnav.internal.EphemerisRepeats;
import org.relnavbench.receiver.lnav.internal.Lnav;
import org.relnavbench.receiver.lnav.internal.Subframe;

/** Decodes GPS L1 C/A from a Septentrio receiver's MeasEpoch, GPSNav and GPSRawCA. Every block carries its full week. */
public final class SbfDecoder extends FramedDecoder {
    private static final int GPS_RAW_CA = 4017;
    private static final int MEAS_EPOCH = 4027;
    private static final int GPS_NAV = 5891;

    private static final int TIME_STAMP_END = 14;
    private static final int RAW_WORDS_START = 20;
    private static final int NAV_BYTES = 140;

    private final MeasEpochBlocks measurements = new MeasEpochBlocks();
    private final EphemerisAssembler assembler = new EphemerisAssembler(null);
    private final EphemerisRepeats repeats = new EphemerisRepeats();

    public SbfDecoder() {
        super(new SbfFraming());
    }

    @Override
    protected boolean decode(ByteBuffer frame, Consumer<ReceiverData> out) {
        return readBlock(frame, data -> repeats.pass(data, out));
    }

    private boolean readBlock(ByteBuffer block, Consumer<ReceiverData> out) {
        int number = SbfFraming.number(block);
        if (number != MEAS_EPOCH && number != GPS_NAV && number != GPS_RAW_CA) {
            return true;
        }
        if (block.limit() <= TIME_STAMP_END) {
            return false;
        }
        if (block.getInt(8) == -1 || block.getShort(12) == -1) {
            return true; // the receiver does not know the time yet
        }
        double secondsOfWeek = block.getInt(8) / 1000.0;
        if (!Measurements.isTime(block.getShort(12), secondsOfWeek)) {
            return false;
        }
        GpsTime time = GpsTime.ofWeek(block.getShort(12), secondsOfWeek);
        if (number == MEAS_EPOCH) {
            return measurements.read(block, time, out);
        }
        int prn = block.get(TIME_STAMP_END);
        if (prn < 1 || prn > GpsSignal.MAX_PRN) {
            return true;
        }
        return number == GPS_NAV ? readNav(block, prn, time, out) : readRaw(block, prn, time, out);
    }

    private boolean readRaw(ByteBuffer block, int prn, GpsTime time, Consumer<ReceiverData> out) {
        if (block.limit() < RAW_WORDS_START + Integer.BYTES * Subframe.WORDS) {
            return false;
        }
        if (block.get(15) == 0) {
            return true; // the receiver found the parity wrong: a weak signal, not a bad line
        }
        int[] words = new int[Subframe.WORDS];
        block.position(RAW_WORDS_START).asIntBuffer().get(words);
        Subframe subframe = Subframe.ofWordsWithParity(words);
        if (subframe != null) {
            assembler.timeIs(time, out);
            assembler.accept(prn, subframe, out);
        }
        return subframe != null;
    }

    private static boolean readNav(ByteBuffer block, int prn, GpsTime time, Consumer<ReceiverData> out) {
        if (block.limit() < NAV_BYTES
                || block.get(24) != block.get(25)
                || !Lnav.isSecondsOfWeek(block.getInt(32))
                || !Lnav.isSecondsOfWeek(block.getInt(88))) {
            return false;
        }
        GpsTime toe = GpsTime.ofWeek(time.nearestFullWeek(block.getShort(138)), block.getInt(88));
        Ephemeris ephemeris = new Ephemeris(
                prn,
                new Ephemeris.Issue(
                        Byte.toUnsignedInt(block.get(24)),
                        block.getShort(22),
                        time,
                        block.get(20),
                        Lnav.accuracyMeters(block.get(19) & 0xF),
                        Lnav.fitIntervalHours(block.get(26) != 0),
                        block.get(18) & 3,
                        block.get(21) & 1),
                new Ephemeris.Clock(
                        toe.nearestWithSecondsOfWeek(block.getInt(32)),
                        block.getFloat(44),
                        block.getFloat(40),
                        block.getFloat(36),
                        block.getFloat(28)),
                new Ephemeris.Orbit(
                        toe,
                        block.getDouble(80),
                        block.getDouble(68),
                        block.getDouble(108) * Lnav.PI,
                        block.getDouble(96) * Lnav.PI,
                        block.getDouble(120) * Lnav.PI,
                        block.getDouble(56) * Lnav.PI,
                        block.getFloat(52) * Lnav.PI,
                        block.getFloat(132) * Lnav.PI,
                        block.getFloat(128) * Lnav.PI),
                new Ephemeris.Harmonics(
                        block.getFloat(64),
                        block.getFloat(76),
                        block.getFloat(116),
                        block.getFloat(48),
                        block.getFloat(92),
                        block.getFloat(104)));
        boolean possible = Lnav.isPossible(ephemeris);
        if (possible) {
            out.accept(ephemeris);
        }
        return possible;
    }
}
