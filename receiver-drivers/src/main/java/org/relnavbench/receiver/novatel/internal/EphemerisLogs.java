package org.relnavbench.receiver.novatel.internal;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.internal.Measurements;
import org.relnavbench.receiver.lnav.internal.EphemerisAssembler;
import org.relnavbench.receiver.lnav.internal.EphemerisRepeats;
import org.relnavbench.receiver.lnav.internal.Lnav;
import org.relnavbench.receiver.lnav.internal.Subframe;

/** Reads GPSEPHEM and RAWEPHEM. Each names its own full week, so neither waits for measurements. */
final class EphemerisLogs {
    private static final int DECODED_BYTES = 224;
    private static final int RAW_HEADER_BYTES = 12;
    private static final int SUBFRAME_BYTES = 30;

    private final EphemerisAssembler assembler = new EphemerisAssembler(null);
    private final EphemerisRepeats repeats = new EphemerisRepeats();

    /** False if the body is damaged. */
    boolean readRaw(ByteBuffer body, Consumer<ReceiverData> out) {
        if (body.limit() < RAW_HEADER_BYTES + 3 * SUBFRAME_BYTES || !isDated(body.getInt(4), body.getInt(8))) {
            return false;
        }
        int prn = body.getInt(0);
        if (prn < 1 || prn > GpsSignal.MAX_PRN) {
            return true;
        }
        Consumer<ReceiverData> once = data -> repeats.pass(data, out);
        assembler.timeIs(GpsTime.ofWeek(body.getInt(4), body.getInt(8)), once);
        for (int i = 0; i < 3; i++) {
            Subframe subframe = Subframe.ofBytes(body, RAW_HEADER_BYTES + i * SUBFRAME_BYTES);
            if (subframe == null) {
                return false;
            }
            assembler.accept(prn, subframe, once);
        }
        return true;
    }

    /** False if the body is damaged. The log has no fit interval and nothing on L2. */
    boolean readDecoded(ByteBuffer body, Consumer<ReceiverData> out) {
        if (body.limit() < DECODED_BYTES) {
            return false;
        }
        int prn = body.getInt(0);
        if (prn < 1 || prn > GpsSignal.MAX_PRN) {
            return true;
        }
        if (!isDated(body.getInt(24), body.getDouble(32))
                || !Lnav.isSecondsOfWeek(body.getDouble(4))
                || !Lnav.isSecondsOfWeek(body.getDouble(164))
                || body.getInt(16) != body.getInt(20)) {
            return false;
        }
        GpsTime toe = GpsTime.ofWeek(body.getInt(24), body.getDouble(32));
        Ephemeris ephemeris = new Ephemeris(
                prn,
                new Ephemeris.Issue(
                        body.getInt(16),
                        body.getInt(160),
                        toe.nearestWithSecondsOfWeek(body.getDouble(4)),
                        body.getInt(12),
                        Math.sqrt(body.getDouble(216)),
                        Lnav.fitIntervalHours(false),
                        0,
                        0),
                new Ephemeris.Clock(
                        toe.nearestWithSecondsOfWeek(body.getDouble(164)),
                        body.getDouble(180),
                        body.getDouble(188),
                        body.getDouble(196),
                        body.getDouble(172)),
                new Ephemeris.Orbit(
                        toe,
                        Math.sqrt(body.getDouble(40)),
                        body.getDouble(64),
                        body.getDouble(128),
                        body.getDouble(144),
                        body.getDouble(72),
                        body.getDouble(56),
                        body.getDouble(48),
                        body.getDouble(136),
                        body.getDouble(152)),
                new Ephemeris.Harmonics(
                        body.getDouble(80),
                        body.getDouble(88),
                        body.getDouble(96),
                        body.getDouble(104),
                        body.getDouble(112),
                        body.getDouble(120)));
        boolean possible = Lnav.isPossible(ephemeris);
        if (possible) {
            repeats.pass(ephemeris, out);
        }
        return possible;
    }

    private static boolean isDated(int week, double secondsOfWeek) {
        return Measurements.isTime(week, secondsOfWeek) && Lnav.isSecondsOfWeek(secondsOfWeek);
    }
}
