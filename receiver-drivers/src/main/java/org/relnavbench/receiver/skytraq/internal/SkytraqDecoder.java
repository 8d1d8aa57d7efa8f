package org.relnavbench.receiver.skytraq.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.ReceiverData;
import org.relnavbench.receiver.internal.EpochRhythm;
import org.relnavbench.receiver.internal.FramedDecoder;
import org.relnavbench.receiver.internal.Measurements;
import org.relnavbench.receiver.internal.SlipMemory;
import org.relnavbench.receiver.lnav.internal.EphemerisAssembler;
import org.relnavbench.receiver.lnav.internal.Subframe;

/** Decodes GPS L1 C/A from SkyTraq's measurement time and raw measurements, their extended form, and subframes. */
public final class SkytraqDecoder extends FramedDecoder {
    private static final int MEASUREMENT_TIME = 0xDC;
    private static final int RAW = 0xDD;
    private static final int GPS_SUBFRAME = 0xE0;
    private static final int EXTENDED_RAW = 0xE5;

    private static final int TIME_BYTES = 10;
    private static final int SUBFRAME_BYTES = 33;
    private static final int RAW_HEADER_BYTES = 3;
    private static final int RAW_BLOCK_BYTES = 23;
    private static final int EXTENDED_HEADER_BYTES = 14;
    private static final int EXTENDED_BLOCK_BYTES = 31;

    private static final int HAS_PSEUDORANGE = 1;
    private static final int HAS_DOPPLER = 2;
    private static final int HAS_CARRIER = 4;
    private static final int SLIP = 8;
    private static final int HALF_CYCLE = 32;

    private final SlipMemory slips = new SlipMemory();
    private final EpochRhythm rhythm = new EpochRhythm();
    private final boolean[] halfCycle = new boolean[GpsSignal.MAX_PRN + 1];
    private final EphemerisAssembler ephemerides;
    private @Nullable GpsTime announcedTime;
    private byte announcedIssue;
    private @Nullable GpsTime lastTimeTag;
    private long lastCarriers;

    /** One GPS satellite; strength, pseudorange, carrier and Doppler follow each other from {@code at}. */
    private record Channel(int prn, int at, int flags) {}

    /** The reference dates only the ephemerides of a stream that has no measurements. */
    public SkytraqDecoder(@Nullable GpsTime weekReference) {
        super(new SkytraqFraming());
        ephemerides = new EphemerisAssembler(weekReference);
    }

    @Override
    protected void flush(Consumer<ReceiverData> out) {
        ephemerides.finish(out);
    }

    @Override
    protected boolean decode(ByteBuffer frame, Consumer<ReceiverData> out) {
        ByteBuffer payload = SkytraqFraming.payload(frame);
        return switch (Byte.toUnsignedInt(payload.get(0))) {
            case MEASUREMENT_TIME -> payload.limit() == TIME_BYTES && readTime(payload, 1);
            case RAW -> fits(payload, RAW_HEADER_BYTES, RAW_BLOCK_BYTES) && readRaw(payload, out);
            case EXTENDED_RAW ->
                fits(payload, EXTENDED_HEADER_BYTES, EXTENDED_BLOCK_BYTES) && readExtended(payload, out);
            case GPS_SUBFRAME -> payload.limit() == SUBFRAME_BYTES && readSubframe(payload, out);
            default -> true;
        };
    }

    /** The header's last byte counts the blocks. */
    private static boolean fits(ByteBuffer payload, int header, int block) {
        return payload.limit() >= header
                && payload.limit() == header + block * Byte.toUnsignedInt(payload.get(header - 1));
    }

    private boolean readTime(ByteBuffer payload, int at) {
        int week = Short.toUnsignedInt(payload.getShort(at + 1));
        double secondsOfWeek = payload.getInt(at + 3) / 1000.0;
        boolean possible = Measurements.isTime(week, secondsOfWeek);
        announcedIssue = payload.get(at);
        announcedTime = possible && week > 0 ? GpsTime.ofWeek(week, secondsOfWeek) : null;
        return possible;
    }

    private boolean readRaw(ByteBuffer payload, Consumer<ReceiverData> out) {
        if (payload.get(1) != announcedIssue) {
            announcedTime = null; // this epoch's time was lost, and the issue number will come round again
        }
        List<Channel> channels = new ArrayList<>();
        for (int at = RAW_HEADER_BYTES; at < payload.limit(); at += RAW_BLOCK_BYTES) {
            channels.add(new Channel(payload.get(at), at + 1, payload.get(at + 22)));
        }
        emit(payload, channels, out);
        return true;
    }

    private boolean readExtended(ByteBuffer payload, Consumer<ReceiverData> out) {
        boolean timed = readTime(payload, 2);
        List<Channel> channels = new ArrayList<>();
        for (int at = EXTENDED_HEADER_BYTES; at < payload.limit(); at += EXTENDED_BLOCK_BYTES) {
            if (payload.get(at) == 0) { // constellation and signal
                channels.add(new Channel(payload.get(at + 1), at + 3, payload.getShort(at + 27)));
            }
        }
        emit(payload, channels, out);
        return timed;
    }

    /** Uses up the announced time. An epoch that comes in both forms is handed over once. */
    private void emit(ByteBuffer payload, List<Channel> channels, Consumer<ReceiverData> out) {
        GpsTime timeTag = announcedTime;
        announcedTime = null;
        if (timeTag == null || timeTag.equals(lastTimeTag)) {
            return;
        }
        lastTimeTag = timeTag;
        long continuing = rhythm.followsDirectly(timeTag) ? lastCarriers : 0;
        lastCarriers = 0;
        Measurements epoch = new Measurements(slips);
        for (Channel channel : channels) {
            if (epoch.claim(channel.prn)) {
                add(payload, channel, (continuing & (1L << channel.prn)) != 0, epoch);
            }
        }
        ephemerides.timeIs(timeTag, out);
        out.accept(epoch.at(timeTag));
    }

    private void add(ByteBuffer payload, Channel channel, boolean continuing, Measurements epoch) {
        int flags = channel.flags;
        boolean ambiguous = (flags & HALF_CYCLE) != 0;
        if (!continuing || (flags & SLIP) != 0 || ambiguous != halfCycle[channel.prn]) {
            slips.slipped(channel.prn);
        }
        halfCycle[channel.prn] = ambiguous;
        double carrier =
                (flags & HAS_CARRIER) != 0 ? Measurements.orMissing(payload.getDouble(channel.at + 9)) : Double.NaN;
        if (!Double.isNaN(carrier)) {
            lastCarriers |= 1L << channel.prn;
        }
        epoch.add(
                channel.prn,
                (flags & HAS_PSEUDORANGE) != 0 ? Measurements.orMissing(payload.getDouble(channel.at + 1)) : Double.NaN,
                carrier,
                (flags & HAS_DOPPLER) != 0 ? payload.getFloat(channel.at + 17) : Double.NaN,
                Byte.toUnsignedInt(payload.get(channel.at)),
                ambiguous);
    }

    private boolean readSubframe(ByteBuffer payload, Consumer<ReceiverData> out) {
        int prn = payload.get(1);
        return prn < 1 || prn > GpsSignal.MAX_PRN || ephemerides.accept(prn, Subframe.ofBytes(payload, 3), out);
    }
}
