package org.relnavbench.receiver.ublox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relnavbench.nav.gps.Ephemeris;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.receiver.Records;

/** Real subframes, rearranged and altered. */
class UbxEphemerisTest {
    private static final String F9P = "captures/ublox/f9p_20230919";
    private static final GpsTime IN_2023 = GpsTime.parse("2023-01-01T00:00:00");

    private static List<Ephemeris> decode(GpsTime reference, List<byte[]> frames) {
        return Records.decode(new UbxDecoder(reference), Frames.join(frames), () -> 999)
                .ephemerides();
    }

    /** Subframes 1, 2 and 3 of one satellite, with parity. */
    private static List<byte[]> sfrbxSet() throws IOException {
        return Frames.of(F9P).stream()
                .filter(f -> Frames.is(f, Frames.SFRBX) && f[6] == 0 && f[7] == 26 && f[8] == 0)
                .filter(f -> (f[19] & 7) <= 3)
                .skip(1)
                .toList();
    }

    /** The same without parity, so that fields can be set. */
    private static List<byte[]> sfrbSet() throws IOException {
        return new ArrayList<>(Frames.of("pairs/ublox_sim/base").stream()
                .filter(f -> Frames.is(f, Frames.SFRB) && f[7] == 17 && ((f[12] >> 2) & 7) <= 3)
                .limit(3)
                .toList());
    }

    private static void set(List<byte[]> subframes, int subframe, int word, int bit, int length, int value) {
        int shift = 25 - bit - length;
        int at = 2 + 4 * (word - 1);
        subframes.set(
                subframe - 1,
                Frames.edited(
                        subframes.get(subframe - 1),
                        payload -> payload.putInt(
                                at, (payload.getInt(at) & ~(((1 << length) - 1) << shift)) | (value << shift))));
    }

    private static byte[] emptyEpoch(int week, int second) {
        ByteBuffer payload = Frames.payload(8).putInt(1000 * second).putShort((short) week);
        return Frames.frame(Frames.RAW, payload.array());
    }

    @Test
    void weekComesFromTheMeasurementsElseFromTheReference() throws IOException {
        List<byte[]> frames = new ArrayList<>(sfrbxSet());
        GpsTime wrongEra = GpsTime.parse("2004-01-01T00:00:00");
        assertThat(decode(null, frames)).isEmpty();
        assertThat(decode(IN_2023, frames).get(0).orbit().referenceTime()).isEqualTo(GpsTime.ofWeek(2280, 216_000));
        assertThat(decode(wrongEra, frames).get(0).orbit().referenceTime().week())
                .isEqualTo(2280 - 1024);
        frames.add(emptyEpoch(2280, 215_200));
        assertThat(decode(wrongEra, frames).get(0).orbit().referenceTime().week())
                .isEqualTo(2280);
    }

    @Test
    void everySingleWrongBitIsCaughtByParity() throws IOException {
        List<byte[]> good = sfrbxSet();
        assertThat(good).hasSize(3);
        assertThat(decode(IN_2023, good)).hasSize(1);
        for (int bit = 0; bit < 900; bit++) {
            int at = 8 + 4 * (bit % 300 / 30);
            int mask = 1 << (bit % 30);
            List<byte[]> frames = new ArrayList<>(good);
            frames.set(bit / 300, Frames.edited(good.get(bit / 300), p -> p.putInt(at, p.getInt(at) ^ mask)));
            assertThat(decode(IN_2023, frames)).as("bit %d", bit).isEmpty();
        }
    }

    @Test
    void cnavIsPassedOverEvenIfTheFirmwareDoesNotNameTheSignal() throws IOException {
        List<byte[]> frames = Frames.of(F9P);
        List<byte[]> unnamed = frames.stream()
                .map(f -> Frames.is(f, Frames.SFRBX) ? Frames.edited(f, p -> p.put(2, (byte) 0)) : f)
                .toList();
        UbxDecoder decoder = new UbxDecoder(null);
        assertThat(Records.decode(decoder, Frames.join(unnamed), () -> 999)).isEqualTo(Frames.decode(frames));
        assertThat(decoder.counts().checksumErrors()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "2, 3", "3, 10"})
    void subframesOfDifferentIssuesAreNotMixed(int subframe, int word) throws IOException {
        List<byte[]> frames = sfrbSet();
        assertThat(decode(IN_2023, frames)).hasSize(1);
        set(frames, subframe, word, 1, 8, 99);
        assertThat(decode(IN_2023, frames)).isEmpty();
    }

    @Test
    void subframeFromHoursAgoIsNotUsed() throws IOException {
        List<byte[]> frames = sfrbSet();
        set(frames, 2, 2, 1, 17, (518_442 - 7 * 3600) / 6);
        assertThat(decode(IN_2023, frames)).isEmpty();
    }

    @Test
    void changeOfHealthIsANewDataSetButARepeatIsNot() throws IOException {
        List<byte[]> frames = sfrbSet();
        List<byte[]> unhealthy = sfrbSet();
        set(unhealthy, 1, 3, 17, 6, 63);
        frames.addAll(sfrbSet());
        frames.addAll(unhealthy);
        assertThat(decode(IN_2023, frames)).extracting(e -> e.issue().health()).containsExactly(0, 63);
    }

    @ParameterizedTest
    @CsvSource({
        // broadcast week, stream's week, sent, toe and toc, their week
        "2047, 2047, 600006, 0, 2048",
        "2048, 2047, 600006, 0, 2048",
        "2048, 2048, 6, 604784, 2047",
        "2048, 2048, 6, 7200, 2048"
    })
    void referenceTimesCrossTheEndOfTheWeekAndTheRollover(int broadcast, int week, int sent, int toe, int toeWeek)
            throws IOException {
        List<byte[]> frames = sfrbSet();
        for (int subframe = 1; subframe <= 3; subframe++) {
            set(frames, subframe, 2, 1, 17, sent / 6 + subframe - 1);
        }
        set(frames, 1, 3, 1, 10, broadcast % 1024);
        set(frames, 1, 8, 9, 16, toe / 16);
        set(frames, 2, 10, 1, 16, toe / 16);
        frames.add(0, emptyEpoch(week, sent));
        Ephemeris ephemeris = decode(null, frames).get(0);
        assertThat(ephemeris.issue().transmissionTime()).isEqualTo(GpsTime.ofWeek(week, sent));
        assertThat(ephemeris.orbit().referenceTime()).isEqualTo(GpsTime.ofWeek(toeWeek, toe));
        assertThat(ephemeris.clock().referenceTime()).isEqualTo(GpsTime.ofWeek(toeWeek, toe));
    }
}
