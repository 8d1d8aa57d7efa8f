package org.relnavbench.receiver.ublox;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;

class UbxLockTest {
    private static final int CODE_ONLY = 0b0001;
    private static final int CARRIER_ONLY = 0b0110;
    private static final int LOCKED = 0b0111;
    private static final int LOCKED_AND_SHIFTED = 0b1111;

    private static byte[] rawx(double second, int lockMillis, int status) {
        ByteBuffer payload = Frames.payload(48);
        payload.putDouble(0, second).putShort(8, (short) 2300).put(11, (byte) 1).put(13, (byte) 1);
        payload.putDouble(16, 2.1e7).putDouble(24, 1.1e8).put(37, (byte) 5);
        payload.putShort(40, (short) lockMillis).put(46, (byte) status);
        return Frames.frame(Frames.RAWX, payload.array());
    }

    private static byte[] raw(int second, double carrier, int flags) {
        ByteBuffer payload = Frames.payload(32);
        payload.putInt(0, 1000 * second).putShort(4, (short) 1500).put(6, (byte) 1);
        payload.putDouble(8, carrier).putDouble(16, 2.1e7).put(28, (byte) 5).put(31, (byte) flags);
        return Frames.frame(Frames.RAW, payload.array());
    }

    /** The flags of the observations that have a carrier, after the first, which is always flagged. */
    private static List<Boolean> slips(byte[]... frames) {
        List<Boolean> flags = Frames.decode(List.of(frames)).observations().stream()
                .filter(Observation::hasCarrier)
                .map(Observation::lossOfLock)
                .toList();
        assertThat(flags.get(0)).isTrue();
        return flags.subList(1, flags.size());
    }

    @Test
    void saturatingLockTimeIsNoSlip() {
        assertThat(slips(rawx(0, 64_000, LOCKED), rawx(1, 64_500, LOCKED), rawx(31, 64_500, LOCKED)))
                .containsExactly(false, false);
    }

    @Test
    void slipAmongLostEpochsIsFoundThoughTheLockTimeGrew() {
        assertThat(slips(rawx(0, 2000, LOCKED), rawx(10, 12_000, LOCKED), rawx(40, 25_000, LOCKED)))
                .containsExactly(false, true);
    }

    @Test
    void gapLongerThanTheCounterProvesNothing() {
        assertThat(slips(rawx(0, 64_500, LOCKED), rawx(70, 64_500, LOCKED))).containsExactly(true);
    }

    @Test
    void slipIsKeptUntilThereIsACarrierToReportItOn() {
        assertThat(slips(rawx(0, 500, LOCKED), rawx(1, 0, CODE_ONLY), rawx(2, 1000, LOCKED), rawx(3, 2000, LOCKED)))
                .containsExactly(true, false);
        assertThat(slips(rawx(0, 5000, LOCKED), rawx(1, 500, CARRIER_ONLY), rawx(2, 1500, LOCKED)))
                .containsExactly(true);
    }

    @Test
    void togglingTheHalfCycleCorrectionIsASlipEitherWay() {
        assertThat(slips(
                        rawx(0, 1000, LOCKED),
                        rawx(1, 2000, LOCKED_AND_SHIFTED),
                        rawx(2, 3000, LOCKED_AND_SHIFTED),
                        rawx(3, 4000, LOCKED)))
                .containsExactly(true, false, true);
    }

    @Test
    void olderMessageTakesLostEpochsAndAResolvedHalfCycleAsSlips() {
        assertThat(slips(
                        raw(0, 9, 2),
                        raw(1, 9, 2),
                        raw(2, 9, 0),
                        raw(3, 9, 0),
                        raw(5, 9, 0),
                        raw(7, 9, 0),
                        raw(8, 9, 0)))
                .containsExactly(false, true, false, true, true, false);
        assertThat(slips(raw(0, 9, 0), raw(1, 0, 1), raw(2, 9, 0), raw(3, 9, 1)))
                .containsExactly(true, true);
    }

    @Test
    void epochWithNoGpsL1IsEmittedEmpty() {
        byte[] galileo = Frames.edited(rawx(7, 1000, LOCKED), payload -> payload.put(36, (byte) 2));
        byte[] l2 = Frames.edited(rawx(8, 1000, LOCKED), payload -> payload.put(38, (byte) 3));
        byte[] undated = Frames.edited(rawx(9, 1000, LOCKED), payload -> payload.putShort(8, (short) 0));
        assertThat(Frames.decode(List.of(galileo, l2, undated)).all())
                .containsExactly(
                        new ObservationEpoch(GpsTime.ofWeek(2300, 7), List.of()),
                        new ObservationEpoch(GpsTime.ofWeek(2300, 8), List.of()));
    }
}
