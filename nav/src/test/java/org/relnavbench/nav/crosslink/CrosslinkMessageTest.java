package org.relnavbench.nav.crosslink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.relnavbench.nav.gps.GpsTime;
import org.relnavbench.nav.gps.Observation;

class CrosslinkMessageTest {
    private static final double NONE = Double.NaN;
    private static final GpsTime TAG = GpsTime.ofWeek(2306, 259_200);

    /** Packed by a separate program from the table in docs/navigation.md. Version 1 must always read this. */
    private static final byte[] VERSION_1 = HexFormat.of()
            .parseHex("0100000102135bc7a0173f00000226057b30833aff8a0501fc001e07605504d2"
                    + "1f04a817c801800000000000800000800000b09b6181");

    private static CrosslinkMessage message(TrackedObservation... observations) {
        return new CrosslinkMessage(258, new TrackedEpoch(TAG, List.of(observations)));
    }

    private static CrosslinkMessage random(long seed, int satellites) {
        Random random = new Random(seed);
        return message(IntStream.rangeClosed(1, satellites)
                .mapToObj(prn -> new TrackedObservation(
                        new Observation(
                                prn,
                                random.nextDouble(-1e8, 1e8),
                                random.nextDouble(-1e10, 1e10),
                                random.nextDouble(-1e5, 1e5),
                                random.nextDouble(10, 60),
                                false,
                                random.nextBoolean()),
                        random.nextDouble(1, 6000)))
                .toArray(TrackedObservation[]::new));
    }

    private static byte[] withChecksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, bytes.length - 4);
        return ByteBuffer.wrap(bytes)
                .putInt(bytes.length - 4, (int) crc.getValue())
                .array();
    }

    @Test
    void bytesAreThoseOfTheDocumentedLayout() throws CrosslinkFormatException {
        CrosslinkMessage message = message(
                new TrackedObservation(
                        new Observation(7, 23541613.370, -123711456.25, 30749.5, 42.5, false, true), 123.4),
                new TrackedObservation(new Observation(32, 20000000.001, NONE, NONE, NONE, true, false), 0));
        assertThat(message.encode()).isEqualTo(VERSION_1);
        assertThat(CrosslinkMessage.decode(VERSION_1)).isEqualTo(message);
    }

    @Test
    void twelveSatellitesFitIn240Bytes() {
        assertThat(random(1, 12).encode()).hasSize(234);
    }

    @Property(seed = "1")
    void valuesSurviveFarBelowTheirNoise(@ForAll long seed, @ForAll @IntRange(max = 32) int satellites)
            throws CrosslinkFormatException {
        List<TrackedObservation> sent = random(seed, satellites).epoch().observations();
        List<TrackedObservation> received = CrosslinkMessage.decode(
                        random(seed, satellites).encode())
                .epoch()
                .observations();
        assertThat(received).zipSatisfy(sent, (after, before) -> {
            Observation got = after.observation();
            Observation expected = before.observation();
            assertThat(got.prn()).isEqualTo(expected.prn());
            assertThat(got.pseudorangeMeters()).isCloseTo(expected.pseudorangeMeters(), within(0.00051));
            assertThat(got.carrierMeters()).isCloseTo(expected.carrierMeters(), within(0.00003));
            assertThat(got.rangeRateMps()).isCloseTo(expected.rangeRateMps(), within(0.0015));
            assertThat(got.halfCycleAmbiguous()).isEqualTo(expected.halfCycleAmbiguous());
            assertThat(after.lockSeconds()).isBetween(before.lockSeconds() - 0.1, before.lockSeconds() + 0.02);
        });
    }

    @Test
    void everyFlippedBitAndEveryCutIsRefused() {
        byte[] intact = random(2, 12).encode();
        for (int bit = 0; bit < 8 * intact.length; bit++) {
            byte[] flipped = intact.clone();
            flipped[bit / 8] ^= (byte) (1 << (bit % 8));
            byte[] cut = Arrays.copyOf(intact, bit / 8);
            assertThatThrownBy(() -> CrosslinkMessage.decode(flipped)).isInstanceOf(CrosslinkFormatException.class);
            assertThatThrownBy(() -> CrosslinkMessage.decode(cut)).isInstanceOf(CrosslinkFormatException.class);
        }
    }

    @Test
    void aGoodChecksumDoesNotExcuseBadContent() {
        assertRefused(0, 2, "version 2");
        assertRefused(13, 3, "cannot hold 3 satellites");
        assertRefused(32, 6, "appears twice");
    }

    private static void assertRefused(int position, int value, String cause) {
        byte[] bytes = VERSION_1.clone();
        bytes[position] = (byte) value;
        assertThatThrownBy(() -> CrosslinkMessage.decode(withChecksum(bytes)))
                .isInstanceOf(CrosslinkFormatException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void valuesTooLargeForTheirFieldsAreLeftOutAndNeverWrapped() throws CrosslinkFormatException {
        CrosslinkMessage message = message(
                new TrackedObservation(new Observation(1, 1e12, 1, 1, 40, false, false), 5),
                new TrackedObservation(new Observation(2, 2e7, 1e11, 2e5, 99, false, false), 1e6));
        assertThat(CrosslinkMessage.decode(message.encode()).epoch().observations())
                .containsExactly(
                        new TrackedObservation(new Observation(2, 2e7, NONE, NONE, NONE, false, false), 6553.5));
    }
}
