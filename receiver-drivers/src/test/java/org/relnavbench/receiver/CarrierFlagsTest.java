package org.relnavbench.receiver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.live.ReceiverProtocol;

/** A real capture with one flag or counter of one satellite changed in its third epoch. */
class CarrierFlagsTest {
    private static Observation third(Capture capture, Predicate<byte[]> measurements, Consumer<byte[]> change)
            throws IOException {
        List<byte[]> frames = new ArrayList<>(
                Wire.frames(capture).stream().filter(measurements).limit(3).toList());
        Observation before = firstOfLast(capture, frames);
        assertThat(before.hasCarrier() && !before.lossOfLock() && !before.halfCycleAmbiguous())
                .isTrue();
        change.accept(frames.get(2));
        frames.set(2, Wire.sealed(capture.protocol, frames.get(2)));
        return firstOfLast(capture, frames);
    }

    private static Observation firstOfLast(Capture capture, List<byte[]> frames) {
        return capture.decode(Wire.join(frames)).epochs().get(2).observations().get(0);
    }

    private static Observation novatel(Consumer<ByteBuffer> change) throws IOException {
        return third(
                Capture.NOVATEL_ROVER,
                frame -> frame[4] == 43 && frame[5] == 0,
                frame -> change.accept(Wire.little(frame)));
    }

    private static Observation novatelStatusFlipped(int bit) throws IOException {
        return novatel(log -> log.putInt(72, log.getInt(72) ^ (1 << bit)));
    }

    @Test
    void novatelLockTimeAndStatus() throws IOException {
        assertThat(novatel(log -> log.putFloat(68, 0.5f)).lossOfLock()).isTrue();
        assertThat(novatelStatusFlipped(10).hasCarrier()).isFalse();
        assertThat(novatelStatusFlipped(11).halfCycleAmbiguous()).isTrue();
        assertThat(novatelStatusFlipped(28).lossOfLock()).isTrue();
    }

    @Test
    void aChangeFromRangeToRangecmpIsASlipWhereItMovesTheCarrier() throws IOException {
        List<ObservationEpoch> epochs = Capture.NOVATEL_ONCE.read().epochs();
        List<Boolean> moved = IntStream.range(0, 12)
                .mapToObj(i -> Math.abs(epochs.get(1).observations().get(i).carrierCycles()
                                - epochs.get(0).observations().get(i).carrierCycles())
                        > 1e6)
                .toList();
        assertThat(moved)
                .contains(true, false)
                .isEqualTo(epochs.get(1).observations().stream()
                        .map(Observation::lossOfLock)
                        .toList());
    }

    @Test
    void septentrioLockTimeAndFlags() throws IOException {
        Predicate<byte[]> measEpoch = block -> (Wire.little(block).getShort(4) & 0x1FFF) == 4027;
        assertThat(third(
                                Capture.SBF_LOG,
                                measEpoch,
                                block -> Wire.little(block).putShort(firstGps(block) + 16, (short) 1))
                        .lossOfLock())
                .isTrue();
        assertThat(third(Capture.SBF_LOG, measEpoch, block -> block[firstGps(block) + 18] |= 4)
                        .halfCycleAmbiguous())
                .isTrue();
        assertThat(third(
                                Capture.SBF_LOG,
                                measEpoch,
                                block -> Wire.little(block).put(firstGps(block) + 12, Wire.hex("000080")))
                        .hasCarrier())
                .isFalse();
    }

    private static int firstGps(byte[] block) {
        int at = 20;
        while (block[at + 1] != 0) {
            at += block[15] + block[at + 19] * block[16];
        }
        return at;
    }

    @Test
    void rtcmLockTime() throws IOException {
        assertThat(third(
                                Capture.RTCM_1004,
                                frame -> Wire.bits(frame, 24, 12) == 1004,
                                frame -> Wire.setBits(frame, 139, 7, 1))
                        .lossOfLock())
                .isTrue();
    }

    @Test
    void skytraqFlagsAndLostTimes() throws IOException {
        List<byte[]> frames = new ArrayList<>(Wire.frames(Capture.SKYTRAQ).stream()
                .filter(frame -> (frame[4] & 0xFE) == 0xDC)
                .toList());
        for (int flags = 29; flags < frames.get(3).length; flags += 23) {
            frames.get(3)[flags] &= ~8;
        }
        frames.get(3)[29] |= 8;
        frames.get(3)[52] |= 32;
        frames.set(3, Wire.sealed(ReceiverProtocol.SKYTRAQ, frames.get(3)));
        List<Observation> last =
                Capture.SKYTRAQ.decode(Wire.join(frames)).epochs().get(1).observations();
        assertThat(last).extracting(Observation::lossOfLock).containsExactly(true, true, false, false, false);
        assertThat(last).extracting(Observation::halfCycleAmbiguous).containsExactly(false, true, false, false, false);
        // Measurements must not take the time of another epoch.
        assertThat(Capture.SKYTRAQ
                        .decode(Wire.join(List.of(frames.get(0), frames.get(3))))
                        .epochs())
                .isEmpty();
    }
}
