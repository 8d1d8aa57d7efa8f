package org.relnavbench.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relnavbench.nav.gps.GpsSignal;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;
import org.relnavbench.nav.gps.ObservationEpoch;
import org.relnavbench.receiver.live.ReceiverProtocol;
import org.relnavbench.testing.ExternalProgram;

/** The messages that no capture holds, made from those that one does. convbin judges the measurements. */
class RepackedMessagesTest {
    @TempDir
    Path folder;

    private void assertConvbinAgrees(Capture source, List<byte[]> frames, String format, double fromOriginal)
            throws Exception {
        Files.write(folder.resolve("made"), Wire.join(frames));
        ExternalProgram.run(
                folder,
                "convbin",
                "-r",
                format,
                "-tr",
                "2022/12/13",
                "12:00:00",
                "-v",
                "3.04",
                "-od",
                "-os",
                "-o",
                "made.obs",
                "made");
        List<ObservationEpoch> ours = source.decode(Wire.join(frames)).epochs();
        Records.assertSameEpochs(ours, Records.read(folder.resolve("made.obs")).epochs(), 0.00075);
        Records.assertSameEpochs(source.read().epochs(), ours, fromOriginal);
        assertThat(slips(ours)).isEqualTo(slips(source.read().epochs()));
    }

    private static List<Boolean> slips(List<ObservationEpoch> epochs) {
        return epochs.stream()
                .flatMap(epoch -> epoch.observations().stream())
                .map(Observation::lossOfLock)
                .toList();
    }

    private static List<byte[]> rtcm(Capture capture, int type) throws IOException {
        return Wire.frames(capture).stream()
                .filter(frame -> Wire.bits(frame, 24, 12) == type)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1074, 1075, 1076})
    void smallerMsm(int type) throws Exception {
        List<byte[]> frames = rtcm(Capture.RTCM_OEM729, 1077).stream()
                .map(frame -> narrowed(frame, type))
                .toList();
        assertConvbinAgrees(Capture.RTCM_OEM729, frames, "rtcm3", type == 1076 ? 0 : 1);
    }

    /** Drops an MSM7's fields or their last bits. Each row is a count, a size and the new size. */
    private static byte[] narrowed(byte[] msm7, int type) {
        int satellites = Long.bitCount(Wire.bits(msm7, 97, 64));
        int mask = satellites * Long.bitCount(Wire.bits(msm7, 161, 32));
        int cells = Long.bitCount(Wire.bits(msm7, 193, mask));
        int rates = type % 2;
        boolean fine = type == 1076;
        int[][] fields = {
            {193 + mask, 1, 1},
            {satellites, 8, 8},
            {satellites, 4, 4 * rates},
            {satellites, 10, 10},
            {satellites, 14, 14 * rates},
            {cells, 20, fine ? 20 : 15},
            {cells, 24, fine ? 24 : 22},
            {cells, 10, fine ? 10 : 4},
            {cells, 1, 1},
            {cells, 10, fine ? 10 : 6},
            {cells, 15, 15 * rates}
        };
        byte[] out = new byte[msm7.length];
        int from = 0;
        int to = 0;
        for (int[] field : fields) {
            for (int i = 0; i < field[0]; i++) {
                long value = Wire.bits(msm7, from, field[1]);
                boolean lockTime = field[1] == 10 && field[2] == 4;
                Wire.setBits(out, to, field[2], lockTime ? Math.min(15, value / 32) : value >> (field[1] - field[2]));
                from += field[1];
                to += field[2];
            }
        }
        out = Arrays.copyOf(out, (to + 7) / 8 + 3);
        Wire.setBits(out, 14, 10, out.length - 6);
        Wire.setBits(out, 24, 12, type);
        Wire.setBits(out, 78, 1, 0);
        return Wire.sealed(ReceiverProtocol.RTCM3, out);
    }

    @Test
    void legacyCarrierIsFollowedThroughItsShiftOf1500Cycles() throws IOException {
        List<byte[]> frames = new ArrayList<>(rtcm(Capture.RTCM_1004, 1004).subList(0, 3));
        List<ObservationEpoch> original =
                Capture.RTCM_1004.decode(Wire.join(frames)).epochs();
        // The first satellite's carrier minus code, in 0.5 mm: just under the field's top, then shifted down.
        long offset = 500_000;
        for (int i = 0; i < frames.size(); i++) {
            byte[] frame = frames.get(i);
            long shift = i == 0 ? 0 : Math.round(1500 * GpsSignal.L1_WAVELENGTH_METERS / 0.0005);
            long own = Wire.bits(frame, 119, 20) << 44 >> 44;
            offset -= i == 0 ? own : 0;
            Wire.setBits(frame, 119, 20, own + offset - shift);
            frames.set(i, Wire.sealed(ReceiverProtocol.RTCM3, frame));
        }
        List<ObservationEpoch> shifted =
                Capture.RTCM_1004.decode(Wire.join(frames)).epochs();
        for (int i = 1; i < 3; i++) {
            Observation first = shifted.get(i).observations().get(0);
            assertThat(first.carrierMeters()
                            - original.get(i).observations().get(0).carrierMeters())
                    .isCloseTo(offset * 0.0005, within(0.0005));
            assertThat(first.lossOfLock()).isFalse();
        }
    }

    @Test
    void extendedSkytraqMeasurements() throws Exception {
        List<byte[]> frames = new ArrayList<>();
        byte[] time = null;
        for (byte[] frame : Wire.frames(Capture.SKYTRAQ)) {
            time = frame[4] == (byte) 0xDC ? frame : time;
            if (frame[4] == (byte) 0xDD) {
                ByteBuffer payload = ByteBuffer.allocate(14 + 31 * frame[6])
                        .put(Wire.hex("E501"))
                        .put(time, 5, 9)
                        .putShort((short) 0)
                        .put(frame[6]);
                for (int at = 7; at < frame.length - 3; at += 23) {
                    payload.put((byte) 0)
                            .put(frame[at])
                            .put((byte) 0)
                            .put(frame, at + 1, 21)
                            .putInt(0)
                            .put(frame[at + 22])
                            .putShort((short) 0);
                }
                frames.add(Wire.skytraq(payload.array()));
            }
        }
        assertConvbinAgrees(Capture.SKYTRAQ, frames, "stq", 0);
    }

    private static List<byte[]> rawEphemerides() throws IOException {
        return Wire.frames(Capture.NOVATEL_OEMV).stream()
                .filter(frame -> Wire.little(frame).getShort(4) == 41)
                .toList();
    }

    @Test
    void skytraqSubframes() throws IOException {
        List<byte[]> frames = new ArrayList<>();
        for (byte[] log : rawEphemerides()) {
            for (int i = 0; i < 3; i++) {
                frames.add(Wire.skytraq(ByteBuffer.allocate(33)
                        .put((byte) 0xE0)
                        .put(log[28])
                        .put((byte) (i + 1))
                        .put(log, 40 + 30 * i, 30)
                        .array()));
            }
        }
        ReceiverDecoder decoder = ReceiverProtocol.SKYTRAQ.newDecoder(GpsTime.parse("2012-01-01T00:00:00"));
        CapturesTest.assertEphemerides(
                Records.decode(decoder, Wire.join(frames), () -> 100), Capture.NOVATEL_OEMV.beside(".expected.nav"));
    }

    @Test
    void rawEphemerisInAscii() throws IOException {
        List<byte[]> lines = new ArrayList<>();
        for (byte[] log : rawEphemerides()) {
            ByteBuffer body = Wire.little(log);
            lines.add(Wire.novatelAscii("RAWEPHEMA,COM1,0,60.5,SATTIME,1562,0.000,00000000,97b7,1984;" + body.getInt(28)
                    + "," + body.getInt(32) + "," + body.getInt(36)
                    + IntStream.of(40, 70, 100)
                            .mapToObj(at -> "," + HexFormat.of().formatHex(log, at, at + 30))
                            .collect(Collectors.joining())));
        }
        CapturesTest.assertEphemerides(
                Capture.NOVATEL_OEMV.decode(Wire.join(lines)), Capture.NOVATEL_OEMV.beside(".expected.nav"));
    }

    @Test
    void septentrioSubframes() throws IOException {
        // The capture is too short for three subframes of its own, so it lends only the block's header.
        byte[] model = Wire.frames(Capture.SBF_LOG).stream()
                .filter(block -> (Wire.little(block).getShort(4) & 0x1FFF) == 4017)
                .findFirst()
                .orElseThrow();
        List<byte[]> blocks = new ArrayList<>();
        for (byte[] frame : Wire.frames(Capture.UBLOX_F9P)) {
            if (frame[2] == 2 && frame[3] == 0x13 && frame[6] == 0 && frame[8] == 0) {
                blocks.add(Wire.sealed(
                        ReceiverProtocol.SEPTENTRIO,
                        Wire.little(model)
                                .put(14, frame[7])
                                .put(20, frame, 14, 40)
                                .array()));
            }
        }
        CapturesTest.assertEphemerides(
                Capture.SBF_LOG.decode(Wire.join(blocks)), Capture.UBLOX_F9P.beside(".expected.nav"));
    }
}
